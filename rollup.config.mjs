import { resolve } from 'node:path';
import minifyHtml from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { elements, entries, extras, locales } from './scripts/elements.mjs';
import { litWithoutDom } from './scripts/lit-without-dom.mjs';
import { minifyCssLiterals } from './scripts/minify-css-literals.mjs';
import { stylesFirst } from './scripts/styles-first.mjs';
import { typescript } from './scripts/transpile.mjs';
import { unquoteAttributes } from './scripts/unquote-attributes.mjs';

const folders = entries.map(({ name, folder }) => ({ name, path: `${folder}/index` }));

// Templates are minified in the modules too, since users' bundlers leave them as they are.
const modules = {
  input: ['index', 'bundle', ...[...extras, ...folders].map(({ path }) => path)].map((path) => `src/${path}.ts`),
  external: [/^lit($|\/)/],
  treeshake: false,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
  },
  plugins: [
    typescript(),
    minifyHtml({ failOnError: true, options: { shouldMinifyCSS: () => false } }),
    unquoteAttributes(),
    minifyCssLiterals(),
  ],
};

const banner = '/*! aqua-elements, MIT licence. Includes Lit, BSD-3-Clause licence, copyright Google LLC. */';
const stamp = { name: 'stamp', renderChunk: (code) => `${banner}\n${code}` };
const dependencies = () => [nodeResolve({ browser: true }), litWithoutDom()];

// Terser makes the smallest file and esbuild is many times quicker, so only the whole library goes through Terser.
const minifyQuickly = {
  name: 'minify-quickly',
  renderChunk: async (code) => (await transform(code, { minify: true, charset: 'utf8', legalComments: 'none' })).code,
};

const moduleBundle = {
  input: 'dist/bundle.js',
  output: {
    file: 'dist/aqua.esm.min.js',
    plugins: [terser({ ecma: 2022, module: true, compress: { passes: 2 }, format: { comments: false } }), stamp],
  },
  plugins: [dependencies(), stylesFirst()],
};

const classicBundle = {
  input: 'dist/aqua.esm.min.js',
  treeshake: false,
  output: { file: 'dist/aqua.min.js', format: 'iife', name: 'Aqua', plugins: [minifyQuickly, stamp] },
};

const auditBundle = {
  input: 'dist/audit/index.js',
  output: { file: 'dist/aqua-audit.min.js', inlineDynamicImports: true, plugins: [minifyQuickly, stamp] },
  plugins: [dependencies()],
};

// The loader's files share their code, so a page that takes several still has one Lit and one set of themes.
const lazyFiles = {
  input: {
    fonts: 'src/loader/fonts.ts',
    ...Object.fromEntries([...folders, ...extras].map(({ name, path }) => [name, `dist/${path}.js`])),
  },
  preserveEntrySignatures: 'allow-extension',
  output: { dir: 'dist/lazy', chunkFileNames: 'shared/[hash].js', plugins: [minifyQuickly] },
  plugins: [typescript(), dependencies()],
};

const loader = {
  input: 'src/loader/loader.ts',
  output: {
    file: 'dist/aqua-loader.js',
    format: 'iife',
    intro: `const AQUA_TAGS = ${JSON.stringify(elements.map(({ name }) => `aqua-${name}`))};`,
    plugins: [minifyQuickly],
  },
  plugins: [typescript()],
};

// A language must reach the `addTranslation` of the bundle that the page has loaded.
const translate = ['dist/core/translate.js', 'dist/settings.js'].map((path) => resolve(path));
const localeBundle = (language) => ({
  input: `dist/locales/${language}.js`,
  external: translate,
  makeAbsoluteExternalsRelative: false,
  output: [
    { file: `dist/locales/${language}.min.js`, format: 'iife', name: 'AquaLocale', globals: () => 'Aqua' },
    { file: `dist/locales/${language}.esm.min.js`, paths: () => '../aqua.esm.min.js' },
  ].map((output) => ({ ...output, plugins: [minifyQuickly] })),
});

export default [modules, moduleBundle, classicBundle, lazyFiles, loader, auditBundle, ...locales.map(localeBundle)];
