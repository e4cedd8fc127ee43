// A temporary folder outside the checkout, with the packed tarball and the applications' own dependencies.
import { exec } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

/** Name a folder in `AQUA_WORKSHOP` to keep it, and its dependencies, between runs. */
const kept = process.env.AQUA_WORKSHOP;
export const folder = kept ?? mkdtempSync(join(tmpdir(), 'aqua-frameworks-'));
if (!kept) process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const env = {
  // `npm run` describes this checkout in `npm_*`, which must not steer the installs below.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_TEST)/.test(name)),
  ),
  PATH: [join(folder, 'apps/node_modules/.bin'), process.env.PATH].join(delimiter),
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** Runs a command in a folder of the workshop. A failure's message has all that it printed. */
export async function run(command, cwd = 'apps') {
  try {
    return await promisify(exec)(command, { cwd: join(folder, cwd), env });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** Packs the build that is in `dist/`, and returns the tarball's path. */
export async function pack() {
  const { stdout } = await run(`npm pack --ignore-scripts --silent "${process.cwd()}"`, '.');
  return join(folder, stdout.trim().split('\n').at(-1));
}

export async function installDependencies() {
  cpSync('test/frameworks/apps', join(folder, 'apps'), { recursive: true });
  for (const app of ['react18', 'react19'])
    cpSync('test/frameworks/apps/react', join(folder, 'apps', app), { recursive: true });
  await run(`npm ${kept ? 'install' : 'ci'} --ignore-scripts`);
}

/** React 18 has a copy of its own, from which `react` is that version. */
export async function addPackage(tarball) {
  for (const home of ['apps', 'apps/react18']) {
    const target = `${home}/node_modules/aqua-elements`;
    rmSync(join(folder, target), { recursive: true, force: true });
    mkdirSync(join(folder, target), { recursive: true });
    await run(`tar -xzf "${tarball}" --strip-components=1`, target);
  }
}
