// Writes the generated pages of `demo/`.
import { writeFileSync } from 'node:fs';
import { examples } from './examples.mjs';
import { page, titleCase } from './page.mjs';

const sections = examples.map(({ name, markup }) => `<h2 id="${name}">${titleCase(name)}</h2>\n${markup}`);
writeFileSync('demo/gallery.html', page({ title: 'Gallery', body: sections.join('\n'), scripts: ['gallery.js'] }));
writeFileSync('demo/gallery.js', examples.map(({ script }) => script && `{${script}}\n`).join(''));
