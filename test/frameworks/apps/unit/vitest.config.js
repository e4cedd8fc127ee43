// The set-up of docs/frameworks.md, once for each DOM.
export default {
  test: {
    projects: ['jsdom', 'happy-dom'].map((environment) => ({
      test: { name: environment, environment, setupFiles: ['./setup.js'], testTimeout: 60_000 },
    })),
  },
};
