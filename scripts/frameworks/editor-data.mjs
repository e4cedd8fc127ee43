// Completions and hover text for HTML and CSS, in the custom data format of VS Code's language services.
import { readFileSync } from 'node:fs';
import { api } from './api.mjs';

const themes = readFileSync('dist/themes.css', 'utf8');

const markdown = (value) => ({ kind: 'markdown', value });
const named = (names) => [...new Set(names)].filter(Boolean).map((name) => ({ name }));
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

function section(title, entries) {
  const lines = entries.map(({ name, description }) => `- ${name ? `\`${name}\`` : '(default)'}: ${description ?? ''}`);
  return lines.length ? [`**${title}**\n\n${lines.join('\n')}`] : [];
}

function attribute({ name, type, description }) {
  if (type?.text === 'boolean') return { name, description, valueSet: 'v' };
  return { name, description, values: named(matches(type?.text ?? '', /'([^']*)'/g)) };
}

const tag = (element) => ({
  name: element.tag,
  description: markdown(
    [
      element.description,
      ...section('Events', element.ownEvents),
      ...section('Slots', element.slots),
      ...section('Parts', element.cssParts),
    ].join('\n\n'),
  ),
  attributes: element.attributes.map(attribute),
});

const themeAttribute = (name, description, ...more) => ({
  name,
  description,
  values: named([...more, ...matches(themes, new RegExp(`\\[${name}=['"]?([\\w-]+)`, 'g'))]),
});

const html = {
  version: 1.1,
  tags: api.map(tag),
  globalAttributes: [
    themeAttribute('data-aqua-theme', 'The theme of the aqua-elements in this element.', 'aqua'),
    themeAttribute('data-aqua-accent', 'The accent colour of the Platinum theme in this element.'),
    themeAttribute('data-aqua-size', 'The size of the controls in this element.'),
  ],
};

const properties = new Map();
for (const [, name, value] of themes.matchAll(/[{;]\s*(--aqua-[\w-]+):([^;}]*)/g)) {
  if (!properties.has(name)) properties.set(name, `A theme token. By default: \`${value.trim()}\``);
}
for (const { name, description } of api.flatMap(({ cssProperties }) => cssProperties)) {
  properties.set(name, description);
}

const css = {
  version: 1.1,
  properties: [...properties].map(([name, description]) => ({ name, description: markdown(description) })),
  pseudoElements: named(api.flatMap(({ cssParts }) => cssParts.map(({ name }) => `::part(${name})`))),
  pseudoClasses: named(api.flatMap(({ cssStates }) => cssStates.map(({ name }) => `:state(${name})`))),
};

export const editorFiles = {
  'editor/html-data.json': JSON.stringify(html),
  'editor/css-data.json': JSON.stringify(css),
};
