import { availableParallelism } from 'node:os';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { browserLauncher } from './test/support/runner/launchers.mjs';
import { driverCommands } from './test/support/runner/commands.mjs';

// Element tests run on the minified bundle, as users get it. With SOURCE=1 they need no build.
const library = process.env.SOURCE ? '/test/support/from-source.js' : '/dist/aqua.esm.min.js';
// Engines that are named together, with commas, run side by side.
const engines = (process.env.ENGINE ?? 'chromium').split(',');
const coresEach = Math.floor(Math.min(availableParallelism(), 4) / engines.length);
const instances = Number(process.env.INSTANCES ?? Math.max(1, coresEach));

export default {
  files: 'test/**/*.test.js',
  hostname: 'localhost',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  browsers: await Promise.all(engines.map((engine) => browserLauncher(engine, instances))),
  concurrentBrowsers: engines.length,
  browserStartTimeout: 90_000,
  testsFinishTimeout: 400_000,
  // Browsers that share two cores can stall long enough to turn a click into a long press, so CI gives a second try.
  testFramework: { config: { timeout: 20_000, grep: process.env.GREP, retries: Number(process.env.RETRIES ?? 0) } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><title>Test</title><body style="margin:0">` +
    `<script type="module" src="${framework}"></script>`,
  plugins: [
    {
      name: 'library',
      resolveImport: ({ source }) => (source === 'aqua-elements' ? library : undefined),
    },
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
    driverCommands(),
  ],
};
