// Writes the fonts with their licences and the style sheets into `dist/`.
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import subsetFont from 'subset-font';
import { fontFiles } from '../dist/themes/fonts.js';
import { tokens } from '../dist/themes/tokens.js';
import { elements } from './elements.mjs';

const require = createRequire(import.meta.url);
const inPackage = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);

await mkdir('dist/fonts', { recursive: true });
for (const { family, file } of fontFiles) {
  if (family === 'Aqua Keys') {
    const dejaVu = await readFile(inPackage('dejavu-fonts-ttf', 'ttf/DejaVuSans.ttf'));
    const keys = await subsetFont(dejaVu, '⌘⇧⌥⌃↩⎋⌫⌦⇥␣←↑→↓⇞⇟↖↘', { targetFormat: 'woff2' });
    await writeFile(`dist/fonts/${file}`, keys);
    await copyFile(inPackage('dejavu-fonts-ttf', 'LICENSE'), 'dist/fonts/LICENSE-DejaVu.txt');
  } else {
    const source = `@fontsource/${family.toLowerCase()}`;
    await copyFile(inPackage(source, `files/${file}`), `dist/fonts/${file}`);
    await copyFile(inPackage(source, 'LICENSE'), `dist/fonts/LICENSE-${family}.txt`);
  }
}

const face = ({ family, weight, file, unicodeRange }) =>
  `@font-face{font-family:"${family}";font-weight:${weight};font-display:swap;` +
  `src:url(./fonts/${file}) format("woff2");unicode-range:${unicodeRange}}\n`;

await writeFile('dist/fonts.css', fontFiles.map(face).join(''));
await writeFile('dist/themes.css', `${tokens.cssText}\n`);
await copyFile('src/themes/dark.css', 'dist/dark.css');

// An animation, so that the content shows in the end if the script never comes.
const tags = elements.map(({ name }) => `aqua-${name}`);
await writeFile(
  'dist/no-flash.css',
  `:where(${tags}):not(:defined){animation:aqua-undefined 3s}@keyframes aqua-undefined{from,to{visibility:hidden}}\n`,
);

await copyFile('node_modules/lit/LICENSE', 'dist/lazy/LICENSE-Lit.txt');
