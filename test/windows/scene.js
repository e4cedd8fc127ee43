import { box, mount, part, settle } from '../support/page.js';

export const window = (id, attributes = '', content = '') =>
  `<aqua-window id="${id}" label="${id}" ${attributes} ${attributes.includes('width') ? '' : 'width="240" height="160"'}>${content}</aqua-window>`;

export const dock = (
  attributes = '',
) => `<aqua-dock id="dock" ${attributes}><aqua-dock-item id="tileA" app="A" label="A"></aqua-dock-item>
  <aqua-dock-item id="tileB" app="B" label="B"><aqua-menu-item slot="menu">New</aqua-menu-item></aqua-dock-item><aqua-dock-item trash id="trash" label="Trash"></aqua-dock-item></aqua-dock>`;

export const bar =
  '<aqua-menu-bar id="bar"><aqua-menu label="File"><aqua-menu-item>New</aqua-menu-item></aqua-menu></aqua-menu-bar>';

export const desktopOf = (content, attributes = '') =>
  `<aqua-desktop id="desktop" style="width:700px;height:500px" ${attributes}>${content}</aqua-desktop>`;

/** A desktop of 700 by 500 px. Elements with an id are properties of the result. */
export async function scene(content, theme = 'aqua', attributes = '') {
  const root = await mount(desktopOf(content, attributes), theme);
  await settle();
  return { root, ...Object.fromEntries(root.$$('[id]').map((element) => [element.id, element])) };
}

/** Where a window is drawn on its desktop. */
export function frameOf(element) {
  const [own, desk] = [box(element), box(element.closest('aqua-desktop'))];
  return [own.x - desk.x, own.y - desk.y, own.width, own.height].map(Math.round);
}

export const titleOf = (element) => part(element, 'title');
export const order = (desktop) => desktop.windows.map(({ id }) => id).join(' ');
