// Builds `dist/`, the manifest and the demo. Steps that do not need each other run side by side.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

async function inTurn(...commands) {
  for (const command of commands) {
    const child = spawn(process.execPath, command.split(' '), { stdio: 'inherit' });
    const status = await new Promise((resolve) => child.on('close', resolve));
    if (status !== 0) throw new Error(`"node ${command}" failed.`);
  }
}

/** A hash of all that `dist/` is made from. `npm ci`, `npm test` and `npm pack` each build, and one build will do. */
function fingerprint() {
  const hash = createHash('sha256');
  const files = ['src', 'scripts']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .concat('custom-elements.json', 'package.json', 'package-lock.json', 'rollup.config.mjs', 'tsconfig.json')
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  for (const path of files.sort()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

const stamp = 'dist/.fingerprint';
const before = fingerprint();

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== before) {
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([
    inTurn(
      'node_modules/typescript/bin/tsc --noCheck',
      'node_modules/rollup/dist/bin/rollup -c --silent',
      'scripts/assets.mjs',
    ),
    inTurn('scripts/manifest.mjs'),
  ]);
  await inTurn('scripts/declarations.mjs', 'scripts/frameworks/build.mjs');
  // These are now in the files that users import.
  for (const folder of ['loader', 'frameworks', 'parts']) rmSync(`dist/${folder}`, { recursive: true });
  writeFileSync(stamp, before);
}
await inTurn('scripts/site/build.mjs');
