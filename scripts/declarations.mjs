// Finishes the declarations that TypeScript has written without their `@internal` members.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';

// What our classes implement are contracts among themselves, which those members fulfilled.
for (const file of readdirSync('dist', { recursive: true }).filter((path) => path.endsWith('.d.ts'))) {
  const path = `dist/${file}`;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(/^((?:export )?declare .*class .*) implements .* \{$/gm, '$1 {'),
  );
}
