import { readFileSync } from 'node:fs';
import { groups } from './catalog.mjs';
import { listing, prose, table } from './html.mjs';
import { referencePage } from './page.mjs';

const { description, version } = JSON.parse(readFileSync('package.json', 'utf8'));

const start = `<script src="dist/aqua.min.js"></script>
<aqua-button default>OK</aqua-button>
`;

const row = (element) => [
  `<a href="${element.name}.html">${element.title}</a>`,
  prose(element.description.split(/(?<=\.)\s/)[0]),
];

export const overviewPage = () =>
  referencePage({
    title: 'Overview',
    heading: `aqua-elements ${version}`,
    body: `<p>${description}. One script is all the set-up:</p>
${listing(start, 'html', 'the set-up')}
<p>Each element’s page has a live example with its source, its keys and its API. The Theme menu changes every page.
Classes in the examples, such as <code>row</code> and <code>tall</code>, only lay them out here. <code>Aqua</code> is the
global of that script, and holds what the package exports.</p>
${groups.map(({ title, elements }) => table(title, ['Element', 'What it is'], elements.map(row))).join('\n')}
<p>The project is MIT-licensed and is not affiliated with Apple.</p>`,
  });
