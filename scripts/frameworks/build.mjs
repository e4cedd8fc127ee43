// Writes what is generated from `custom-elements.json` into `dist/`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { editorFiles } from './editor-data.mjs';
import { glueFiles } from './glue.mjs';
import { typeFiles } from './types.mjs';

for (const [path, content] of Object.entries({ ...typeFiles, ...glueFiles, ...editorFiles })) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, content);
}
