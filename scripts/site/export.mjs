// Copies the built demo and reference, with the library, into a folder that any static host can serve.
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export function exportSite(folder) {
  if (!existsSync('demo/reference/index.html')) throw new Error('There is no site to export. Run "npm run build".');
  const sources = [join('demo', 'examples'), join('demo', 'site')];
  const filter = (path) => !sources.includes(path) && !path.endsWith('.ts');
  for (const name of ['demo', 'dist']) cpSync(name, join(folder, name), { recursive: true, filter });
  cpSync('LICENSE', join(folder, 'LICENSE'));
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=demo/reference/index.html">
<title>aqua-elements</title>
<a href="demo/reference/index.html">The reference</a>
`,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  rmSync('site', { recursive: true, force: true });
  exportSite('site');
  console.log('Wrote site/');
}
