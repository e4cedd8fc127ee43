// Builds `dist/`, the manifest and the demo. Steps that do not need each other run side by side.
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';

async function inTurn(...commands) {
  for (const command of commands) {
    const child = spawn(process.execPath, command.split(' '), { stdio: 'inherit' });
    const status = await new Promise((resolve) => child.on('close', resolve));
    if (status !== 0) throw new Error(`"node ${command}" failed.`);
  }
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  inTurn('node_modules/rollup/dist/bin/rollup -c --silent', 'scripts/assets.mjs'),
  inTurn('node_modules/typescript/bin/tsc --emitDeclarationOnly --noCheck', 'scripts/manifest.mjs'),
]);
// Nothing imports the loader, so its declarations are of no use.
rmSync('dist/loader', { recursive: true });
await inTurn('scripts/frameworks/build.mjs', 'scripts/site/build.mjs');
