// Runs the test files in one process, since Orca and a browser are slow to start.
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

for (const [command, ...options] of [
  ['openbox'],
  ['/usr/libexec/at-spi-bus-launcher', '--launch-immediately', '--a11y=1', '--screen-reader=1'],
]) {
  const service = spawn(command, options, { stdio: 'ignore' });
  service.unref();
  process.once('exit', () => service.kill());
}
process.once('SIGTERM', () => process.exit(1));

const named = process.argv.slice(2).map((path) => basename(path));
const all = readdirSync(new URL('..', import.meta.url)).filter((name) => name.endsWith('.heard.mjs'));
// One module that imports them all, so that no test starts, and none is the last, before all are known.
const imports = (named.length ? named : all).map((name) => `import '${new URL(`../${name}`, import.meta.url)}';`);
await import(`data:text/javascript,${encodeURIComponent(imports.join(''))}`);
