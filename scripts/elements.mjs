import { existsSync, readFileSync, readdirSync } from 'node:fs';

const folders = (path) =>
  readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);

/** Every folder under `src/` that is an entry of the package, and its name. */
export const entries = folders('src')
  .flatMap((layer) => folders(`src/${layer}`).map((name) => ({ name, folder: `${layer}/${name}` })))
  .filter(({ folder }) => existsSync(`src/${folder}/index.ts`))
  .sort((a, b) => a.name.localeCompare(b.name));

/** Those that define an element, whose tag is `aqua-` and the name. */
export const elements = entries.filter(({ name, folder }) =>
  readFileSync(`src/${folder}/index.ts`, 'utf8').includes(`define('aqua-${name}'`),
);

/** The languages under `src/locales/`. */
export const locales = readdirSync('src/locales').flatMap((file) => /^([a-z]{2}(?:-\w+)?)\.ts$/.exec(file)?.[1] ?? []);

/** The entries that define no element and lie outside those folders. `path` is under `src/`, with no extension. */
export const extras = [
  { name: 'settings', path: 'settings' },
  { name: 'audit', path: 'audit/index' },
  ...locales.map((language) => ({ name: `locales/${language}`, path: `locales/${language}` })),
];
