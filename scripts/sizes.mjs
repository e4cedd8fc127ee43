import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

/** The minified, gzipped size in kB of the script and styles that a page's bundler makes of some source. */
export function sizeOfBundle(contents, resolveDir = '.') {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    outdir: 'unwritten',
    write: false,
  });
  return outputFiles.reduce((sum, file) => sum + kilobytes(file.contents), 0);
}

/** The size of a bundle of some of our elements, with Lit and the themes. */
export const bundleSize = (...names) => sizeOfBundle(names.map((name) => `import 'aqua-elements/${name}';`).join(''));

const seven = ['button', 'checkbox', 'text-field', 'popup-button', 'tabs', 'dialog', 'menu'];

/** In kB. */
export const budgets = [
  { name: 'One button', target: 14, measure: () => bundleSize('button') },
  { name: 'Seven elements', target: 45, measure: () => bundleSize(...seven) },
  { name: 'dist/aqua.min.js', target: 175, measure: () => kilobytes(readFileSync('dist/aqua.min.js')) },
];
