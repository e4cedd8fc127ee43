import { existsSync, readdirSync } from 'node:fs';

const folders = (path) =>
  readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);

/** Every element, as its tag without `aqua-` and its folder under `src/`. */
export const elements = folders('src')
  .flatMap((layer) => folders(`src/${layer}`).map((name) => ({ name, folder: `${layer}/${name}` })))
  .filter(({ name, folder }) => existsSync(`src/${folder}/index.ts`) && existsSync(`src/${folder}/${name}.ts`))
  .sort((a, b) => a.name.localeCompare(b.name));
