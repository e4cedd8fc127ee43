// Writes the generated pages of `demo/`: the gallery and the reference.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { catalog } from './catalog.mjs';
import { elementPage } from './element-page.mjs';
import { examples, scriptOf } from './examples.mjs';
import { titleCase } from './html.mjs';
import { overviewPage } from './overview-page.mjs';
import { page } from './page.mjs';
import { themeEditorPage } from './theme-editor-page.mjs';

const folder = 'demo/reference';
const write = (name, text) => writeFileSync(`${folder}/${name}`, text);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

const sections = examples.map(({ name, markup }) => `<h2 id="${name}">${titleCase(name)}</h2>\n${markup}`);
writeFileSync('demo/gallery.html', page({ title: 'Gallery', body: sections.join('\n'), scripts: ['gallery.js'] }));
writeFileSync('demo/gallery.js', examples.map(scriptOf).join(''));

write('index.html', overviewPage());
write('theme-editor.html', themeEditorPage());
for (const element of catalog) write(`${element.name}.html`, elementPage(element));
for (const example of examples.filter(({ script }) => script)) write(`${example.name}.example.js`, scriptOf(example));
copyFileSync('demo/icon.svg', `${folder}/icon.svg`);

// Classic scripts, because a page opened from a folder may not load modules.
buildSync({
  entryPoints: ['demo/site/site.js', 'demo/site/theme-editor.js'],
  outdir: folder,
  bundle: true,
  ignoreAnnotations: true,
  format: 'iife',
});
