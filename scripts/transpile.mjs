import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';

// An `import` would have Node scan all 9 MB of it for exports first.
export const ts = createRequire(import.meta.url)('typescript');

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
export const { options: compilerOptions } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');

/** One file's JavaScript. Types are not checked here: `npm run lint` does that. */
export function transpile(code, fileName) {
  const { outputText, diagnostics } = ts.transpileModule(code, {
    fileName,
    compilerOptions: { ...compilerOptions, importHelpers: true, rootDir: undefined },
    reportDiagnostics: true,
  });
  for (const { messageText } of diagnostics) {
    throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  }
  // Our `__decorate` takes no descriptor.
  return outputText.replace(/(\.prototype, "\w+"), void 0\)/g, '$1)');
}

/** A Rollup plugin for our TypeScript, with our own `__decorate` in place of tslib's. */
export const typescript = () => ({
  name: 'typescript',
  resolveId(source, importer) {
    if (source === 'tslib') return resolve('src/core/decorate.ts');
    if (!importer || !source.startsWith('.')) return null;
    const path = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
    return existsSync(path) ? path : null;
  },
  transform: (code, id) => (id.endsWith('.ts') ? { code: transpile(code, id), map: null } : null),
});
