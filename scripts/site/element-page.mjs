import { catalog } from './catalog.mjs';
import { code, escape, listing, prose, table } from './html.mjs';
import { keyboard } from './keyboard.mjs';
import { referencePage } from './page.mjs';

/** Prose in which each of our tags links to its page. */
const linked = (text) =>
  prose(text).replace(/<code>aqua-([a-z-]+)<\/code>/g, (tag, name) =>
    catalog.some((element) => element.name === name) ? `<a href="${name}.html">${tag}</a>` : tag,
  );

function exampleSection({ example }) {
  if (!example) return '';
  return `<h2>Example</h2>
<div class="example">\n${example.markup}</div>
<aqua-disclosure label="Source" open class="source">${listing(example.source, 'html', 'the source')}</aqua-disclosure>`;
}

function keyboardSection({ name }) {
  const keys = keyboard[name] ?? [];
  if (typeof keys === 'string') return `<h2>Keyboard</h2>\n<p>${linked(keys)}</p>`;
  const chord = (text) => `<kbd>${escape(text)}</kbd>`;
  const rows = keys.map(([chords, action]) => [chords.split(', ').map(chord).join(' '), linked(action)]);
  const mod = keys.flat().join().includes('Mod+');
  return (
    table('Keyboard', ['Keys', 'What they do'], rows) +
    (mod ? `\n<p>${chord('Mod')} is Command on Apple devices, and Control elsewhere.</p>` : '')
  );
}

function signature({ name, parameters = [] }) {
  const each = ({ name, optional, default: initial, type }) =>
    `${name}${optional || initial ? '?' : ''}${type ? `: ${type.text}` : ''}`;
  return `${name}(${parameters.map(each).join(', ')})`;
}

function apiSections(element) {
  const { attributes = [], members = [] } = element;
  const typed = (entry) => [code(entry.type?.text), code(entry.default), linked(entry.description)];
  const named = (title, entries = [], label = code) =>
    table(
      title,
      ['Name', 'Description'],
      entries.map(({ name, description }) => [label(name), linked(description)]),
    );
  const hasAttribute = ({ name }) => attributes.some(({ fieldName }) => fieldName === name);
  return [
    table(
      'Attributes',
      ['Attribute', 'Property', 'Type', 'Default', 'Description'],
      // The rest are HTML's global attributes.
      attributes
        .filter(({ fieldName, description }) => fieldName || description)
        .map((entry) => [code(entry.name), code(entry.fieldName), ...typed(entry)]),
    ),
    table(
      'Other properties',
      ['Property', 'Type', 'Default', 'Description'],
      members
        .filter((entry) => entry.kind === 'field' && !hasAttribute(entry))
        .map((entry) => [code(entry.name) + (entry.readonly ? ' <small>read-only</small>' : ''), ...typed(entry)]),
    ),
    table(
      'Methods',
      ['Method', 'Returns', 'Description'],
      members
        .filter(({ kind }) => kind === 'method')
        .map((entry) => [code(signature(entry)), code(entry.return?.type?.text), linked(entry.description)]),
    ),
    table(
      'Events',
      ['Event', 'Type', 'Description'],
      (element.events ?? []).map(({ name, type, description }) => [code(name), code(type?.text), linked(description)]),
    ),
    named('Slots', element.slots, (name) => code(name) || 'Default'),
    named('CSS parts', element.cssParts),
    named('CSS properties', element.cssProperties),
    named('CSS states', element.cssStates, (name) => code(`:state(${name})`)),
  ];
}

export function elementPage(element) {
  const { name, title, tagName, className, description, example } = element;
  const sections = [
    `<p id="${name}">${code(`<${tagName}>`)} · ${code(className)}</p>`,
    `<p>${linked(description)}</p>`,
    listing(`import 'aqua-elements/${name}';`, 'js', 'the import'),
    exampleSection(element),
    keyboardSection(element),
    ...apiSections(element),
  ];
  return referencePage({
    title,
    body: sections.filter(Boolean).join('\n'),
    scripts: example?.script ? [`${example.name}.example.js`] : [],
  });
}
