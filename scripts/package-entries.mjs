import { elements, entries } from './elements.mjs';

const module = (path) => `./dist/${path}.js`;

/** The `exports` and `sideEffects` of `package.json`. */
export function packageEntries() {
  const files = ['aqua.min.js', 'aqua.esm.min.js'];
  return {
    exports: {
      '.': module('index'),
      ...Object.fromEntries([
        ...entries.map(({ name, folder }) => [`./${name}`, module(`${folder}/index`)]),
        ...elements.map(({ name, folder }) => [`./${name}/class`, module(`${folder}/${name}`)]),
      ]),
      './settings': module('settings'),
      './themes.css': './dist/themes.css',
      './fonts.css': './dist/fonts.css',
      ...Object.fromEntries(files.map((file) => [`./dist/${file}`, `./dist/${file}`])),
      './custom-elements.json': './custom-elements.json',
      './package.json': './package.json',
    },
    sideEffects: [
      './dist/index.js',
      './dist/bundle.js',
      './dist/*/*/index.js',
      './dist/*.css',
      ...files.map((file) => `./dist/${file}`),
    ],
  };
}
