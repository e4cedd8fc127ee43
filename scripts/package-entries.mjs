import { elements, entries, extras } from './elements.mjs';

const module = (path) => `./dist/${path}.js`;

/** The `exports` and `sideEffects` of `package.json`. */
export function packageEntries() {
  const sheets = ['themes.css', 'fonts.css', 'no-flash.css', 'dark.css'];
  const scripts = ['aqua.min.js', 'aqua.esm.min.js', 'aqua-loader.js'];
  const types = ['react', 'preact', 'solid', 'svelte', 'vue', 'dom'].map((name) => `types/${name}`);
  return {
    exports: {
      '.': module('index'),
      ...Object.fromEntries([
        ...entries.map(({ name, folder }) => [`./${name}`, module(`${folder}/index`)]),
        ...elements.map(({ name, folder }) => [`./${name}/class`, module(`${folder}/${name}`)]),
        ...extras.map(({ name, path }) => [`./${name}`, module(path)]),
        ...['react', 'angular'].map((name) => [`./${name}`, module(`${name}/index`)]),
        ...types.map((name) => [`./${name}`, module(name)]),
        ...['html', 'css'].map((name) => [`./${name}-data.json`, `./dist/editor/${name}-data.json`]),
        ...sheets.map((file) => [`./${file}`, `./dist/${file}`]),
        ...[...scripts, 'aqua-audit.min.js'].map((file) => [`./dist/${file}`, `./dist/${file}`]),
      ]),
      './custom-elements.json': './custom-elements.json',
      './package.json': './package.json',
    },
    sideEffects: [
      './dist/index.js',
      './dist/bundle.js',
      './dist/*/*/index.js',
      './dist/locales/*.js',
      './dist/lazy/**/*.js',
      './dist/*.css',
      ...scripts.map((file) => `./dist/${file}`),
    ],
  };
}
