// Builds one application for the browser and for the server, with its framework's warnings left in.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

const app = process.argv[2];
process.env.NODE_ENV = 'development';

const plugins = {
  vue: async () =>
    (await import('@vitejs/plugin-vue')).default({
      template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('aqua-') } },
    }),
  svelte: async () => (await import('@sveltejs/vite-plugin-svelte')).svelte({ configFile: false }),
};

for (const side of ['client', 'server']) {
  const input = `${app}/${readdirSync(app).find((file) => file.startsWith(`${side}.`))}`;
  await build({
    root: app,
    mode: 'development',
    logLevel: 'warn',
    plugins: [await plugins[app]?.()],
    resolve: { dedupe: ['react', 'react-dom'] },
    build: {
      ssr: side === 'server',
      minify: false,
      emptyOutDir: false,
      rollupOptions: {
        input,
        output: { entryFileNames: `${side}.js` },
        onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
      },
    },
  });
}

const page = readFileSync('shared/index.html', 'utf8');
const { markup } = await import(`./${app}/dist/server.js`);
writeFileSync(`${app}/dist/index.html`, page);
writeFileSync(`${app}/dist/rendered.html`, page.replace('</div>', `${markup}</div>`));
