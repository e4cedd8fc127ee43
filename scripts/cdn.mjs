// Prints the tags that load this build from a CDN, pinned to its version and to its bytes.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const base = (process.argv[2] ?? `https://cdn.jsdelivr.net/npm/${name}@${version}`).replace(/\/$/, '');

for (const [file, type] of [
  ['aqua.min.js', ''],
  ['aqua.esm.min.js', ' type="module"'],
]) {
  const hash = createHash('sha384')
    .update(readFileSync(`dist/${file}`))
    .digest('base64');
  console.log(`<script${type} src="${base}/dist/${file}" integrity="sha384-${hash}" crossorigin="anonymous"></script>`);
}
