// What the generators need to know of each element, read from the manifest.
import { readFileSync } from 'node:fs';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));

export const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

/** A selection means something only once the items are there. */
const setLast = ['sort', 'checked', 'value', 'valueAsNumber', 'values', 'selectedIndex', 'selectedItems', 'path'];

const declarations = modules.map(({ path, declarations: [declaration] }) => ({ path, ...declaration }));

/** It bubbles, so it can be heard on anything that holds a menu or a toolbar. */
const select = declarations
  .find(({ tagName }) => tagName === 'aqua-menu-item')
  .events.find(({ name }) => name === 'aqua-select');

export const api = declarations.map(({ name, tagName, members, events, ...rest }) => ({
  ...rest,
  className: name,
  tag: tagName,
  name: tagName.slice('aqua-'.length),
  ownEvents: events,
  events: events.some((event) => event.name === select.name) ? events : [...events, select],
  properties: members
    .filter(({ kind, readonly }) => kind === 'field' && !readonly)
    .sort((a, b) => setLast.indexOf(a.name) - setLast.indexOf(b.name)),
}));

/** The elements whose value the user edits. */
export const controls = api.filter(({ events }) => events.some(({ name }) => name === 'input'));
