import { existsSync } from 'node:fs';
import { elements, entries, extras, locales } from './elements.mjs';

const module = (path) => `./dist/${path}.js`;

/** The `exports` and `sideEffects` of `package.json`. */
export function packageEntries() {
  const sheets = [
    'themes.css',
    'fonts.css',
    'no-flash.css',
    ...(existsSync('src/themes/dark.css') ? ['dark.css'] : []),
  ];
  const scripts = ['aqua.min.js', 'aqua.esm.min.js', 'aqua-loader.js'];
  const types = ['react', 'preact', 'solid', 'svelte', 'vue', 'dom'].map((name) => `types/${name}`);
  const audit = extras.some(({ name }) => name === 'audit') ? ['aqua-audit.min.js'] : [];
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
        ...[...scripts, ...audit].map((file) => [`./dist/${file}`, `./dist/${file}`]),
      ]),
      './custom-elements.json': './custom-elements.json',
      './package.json': './package.json',
    },
    sideEffects: [
      './dist/index.js',
      './dist/bundle.js',
      './dist/*/*/index.js',
      ...(locales.length ? ['./dist/locales/*.js'] : []),
      './dist/lazy/**/*.js',
      './dist/*.css',
      ...scripts.map((file) => `./dist/${file}`),
    ],
  };
}
