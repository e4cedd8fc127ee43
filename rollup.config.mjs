import { resolve } from 'node:path';
import minifyHtml from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { elements, entries, extras, locales } from './scripts/elements.mjs';
import { loaderChunks } from './scripts/loader-chunks.mjs';
import { tightenCss } from './scripts/tighten-css.mjs';

const paths = [...entries.map(({ name, folder }) => ({ name, path: `${folder}/index` })), ...extras];

/** Gives an import a file of `scripts/stand-ins/`, which has the little that we use of that package. */
const standIn = (name, file) => ({
  name: 'stand-in',
  resolveId: (source) => (source === name ? resolve('scripts/stand-ins', file) : null),
});

// The plugin's own CSS minifier needs whole rules, where many of our templates are values or hold other templates.
const cssLiterals = {
  shouldMinify: () => false,
  strategy: {
    getPlaceholder: () => '\0',
    combineHTMLStrings: (parts, placeholder) => parts.map(({ text }) => text).join(placeholder),
    minifyCSS: tightenCss,
    splitHTMLByPlaceholder: (text, placeholder) => text.split(placeholder),
  },
};

// Templates are minified in the modules that TypeScript wrote, since users' bundlers leave them as they are.
const modules = {
  input: ['index', 'bundle', ...paths.map(({ path }) => path)].map((path) => `dist/${path}.js`),
  external: [/^lit($|\/)/],
  treeshake: false,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'dist',
    // The decorators' helper is copied in, so that Lit stays the only dependency.
    entryFileNames: ({ name }) => (name.includes('tslib') ? 'core/decorate.js' : '[name].js'),
  },
  plugins: [
    standIn('tslib', 'tslib.js'),
    minifyHtml({ failOnError: true, options: { shouldMinifyCSS: () => false } }),
    minifyHtml({ failOnError: true, options: cssLiterals }),
  ],
};

const banner = '/*! aqua-elements, MIT licence. Includes Lit, BSD-3-Clause licence, copyright Google LLC. */';
const stamp = { name: 'stamp', renderChunk: (code) => `${banner}\n${code}` };
// Lit's build for Node works in browsers too, so one file imports in both.
const dependencies = () => [
  standIn('@lit-labs/ssr-dom-shim', 'ssr-dom-shim.js'),
  nodeResolve({ exportConditions: ['node'] }),
];

// Terser makes the smallest file and esbuild is many times quicker, so only the whole library goes through Terser.
const minifyQuickly = {
  name: 'minify-quickly',
  renderChunk: async (code) => (await transform(code, { minify: true, charset: 'utf8', legalComments: 'none' })).code,
};

// Gzip looks back only 32 kB, so the library is first parted into its styles and the rest, which keeps like with like.
const bundleParts = {
  input: 'dist/bundle.js',
  output: { dir: 'dist/parts', manualChunks: (id) => (/\.(styles|gel|bevel)\.js$/.test(id) ? 'styles' : undefined) },
  plugins: [dependencies()],
};

const moduleBundle = {
  input: 'dist/parts/bundle.js',
  output: {
    file: 'dist/aqua.esm.min.js',
    plugins: [terser({ ecma: 2022, module: true, compress: { passes: 2 }, format: { comments: false } }), stamp],
  },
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

const lazyEntries = Object.fromEntries(
  [{ name: 'fonts', path: 'loader/fonts' }, ...paths].map(({ name, path }) => [name, resolve(`dist/${path}.js`)]),
);

// The loader's files share their code, so a page that takes several still has one Lit and one set of themes.
const lazyFiles = {
  input: lazyEntries,
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist/lazy',
    chunkFileNames: 'shared/[name]-[hash].js',
    manualChunks: loaderChunks(lazyEntries),
    onlyExplicitManualChunks: true,
    plugins: [minifyQuickly],
  },
  plugins: [dependencies()],
};

const loader = {
  input: 'dist/loader/loader.js',
  output: {
    file: 'dist/aqua-loader.js',
    format: 'iife',
    intro: `const AQUA_TAGS = ${JSON.stringify(elements.map(({ name }) => `aqua-${name}`))};`,
    plugins: [minifyQuickly],
  },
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

export default [
  modules,
  bundleParts,
  moduleBundle,
  classicBundle,
  lazyFiles,
  loader,
  auditBundle,
  ...locales.map(localeBundle),
];
