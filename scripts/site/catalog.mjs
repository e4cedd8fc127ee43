import { readFileSync } from 'node:fs';
import { examples } from './examples.mjs';
import { titleCase } from './html.mjs';

/** The site's groups, by the folder of `src/` that an element is in. */
const groupTitles = {
  controls: 'Controls',
  menus: 'Menus',
  layout: 'Layout',
  icons: 'Layout',
  data: 'Data Views',
  dialogs: 'Dialogs',
  windows: 'Windows',
  app: 'Applications',
};

/** Elements that are shown by their parent's example. */
const parents = {
  'dock-item': 'dock',
  menu: 'menu-bar',
  'menu-item': 'menu-bar',
  option: 'popup-button',
  radio: 'radio-group',
  tab: 'tabs',
  'toolbar-item': 'toolbar',
};

/** Every element: its declaration in the manifest, with its name, title, group and example. */
export const catalog = JSON.parse(readFileSync('custom-elements.json', 'utf8'))
  .modules.flatMap(({ path, declarations }) => declarations.map((declaration) => ({ path, ...declaration })))
  .filter(({ tagName }) => tagName)
  .map((declaration) => {
    const name = declaration.tagName.replace('aqua-', '');
    const layer = declaration.path.split('/')[1];
    return {
      ...declaration,
      className: declaration.name,
      name,
      title: titleCase(name),
      group: groupTitles[layer] ?? titleCase(layer),
      example: examples.find((example) => example.name === (parents[name] ?? name)),
    };
  });

export const groups = [...new Set([...Object.values(groupTitles), ...catalog.map(({ group }) => group)])].map(
  (title) => ({ title, elements: catalog.filter(({ group }) => group === title) }),
);
