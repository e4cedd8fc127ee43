import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';

/** Gathers the style modules at the start of a bundle. Gzip looks back only 32 kB, and finds more in CSS that is together. */
export const stylesFirst = () => ({
  name: 'styles-first',
  transform(code, id) {
    if (!this.getModuleInfo(id).isEntry) return null;
    const styles = readdirSync(dirname(id), { recursive: true })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => /\.(styles|gel|bevel)\.js$/.test(path))
      .sort();
    return { code: styles.map((path) => `import './${path}';`).join('') + code, map: null };
  },
});
