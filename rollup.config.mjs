import { resolve } from 'node:path';
import minifyHtml from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { entries as folders } from './scripts/elements.mjs';
import { minifyCssLiterals } from './scripts/minify-css-literals.mjs';

const entries = ['index', 'bundle', 'settings', ...folders.map(({ folder }) => `${folder}/index`)];

// Templates are minified in the modules too, since users' bundlers leave them as they are.
const modules = {
  input: entries.map((entry) => `src/${entry}.ts`),
  external: [/^lit($|\/)/],
  treeshake: false,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
  },
  plugins: [
    typescript({ noEmitOnError: true, tslib: resolve('src/core/decorate.ts'), importHelpers: true }),
    minifyHtml({ failOnError: true, options: { shouldMinifyCSS: () => false } }),
    minifyCssLiterals(),
  ],
};

const minify = terser({ ecma: 2022, module: true, compress: { passes: 2 }, format: { comments: false } });
const banner = '/*! aqua-elements, MIT licence. Includes Lit, BSD-3-Clause licence, copyright Google LLC. */';
const stamp = { name: 'stamp', renderChunk: (code) => `${banner}\n${code}` };

const bundles = {
  input: 'dist/bundle.js',
  output: [
    {
      file: 'dist/aqua.min.js',
      format: 'iife',
      name: 'Aqua',
      plugins: [terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: false } }), stamp],
    },
    { file: 'dist/aqua.esm.min.js', format: 'es', plugins: [minify, stamp] },
  ],
  plugins: [nodeResolve({ browser: true })],
};

export default [modules, bundles];
