import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

/** The minified, gzipped size in kB of a page's bundle that imports some elements, with Lit and the themes. */
export function bundleSize(...names) {
  const contents = names.map((name) => `import 'aqua-elements/${name}';`).join('');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    write: false,
  });
  return kilobytes(outputFiles[0].contents);
}

export const budgets = [
  { name: 'One button', limit: 12, measure: () => bundleSize('button') },
  { name: 'dist/aqua.min.js', limit: 100, measure: () => kilobytes(readFileSync('dist/aqua.min.js')) },
];
