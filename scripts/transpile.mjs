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
    compilerOptions: { ...compilerOptions, noEmitHelpers: true, rootDir: undefined },
    reportDiagnostics: true,
  });
  for (const { messageText } of diagnostics) {
    throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  }
  // We decorate only fields, each with one decorator, so a call does all that TypeScript's helper would.
  const script = outputText.replace(/__decorate\(\[\s*(\w+\(.*\))\s*\], (\w+\.prototype, "\w+"), void 0\)/g, '$1($2)');
  if (script.includes('__decorate')) throw new Error(`${fileName}: only a field can have a decorator, and only one.`);
  return script;
}

/** A Rollup plugin for our TypeScript. */
export const typescript = () => ({
  name: 'typescript',
  resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return null;
    const path = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
    return existsSync(path) ? path : null;
  },
  transform: (code, id) => (id.endsWith('.ts') ? { code: transpile(code, id), map: null } : null),
});
