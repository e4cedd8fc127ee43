import { inner, mount, parts, settle } from '../support/page.js';

export const command = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';
export const named = (...names) => names.map((name) => ({ id: name, name }));
export const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, size: id % 7 }));
export const columns = [
  { key: 'name', label: 'Name' },
  { key: 'size', label: 'Size', width: 80 },
];

export async function view(tag, items, attributes = '', properties = {}) {
  const root = await mount(`<${tag} aria-label="View" style="width:420px;height:240px" ${attributes}></${tag}>`);
  Object.assign(root.firstChild, tag === 'aqua-table' ? { columns } : {}, properties, { items });
  await settle();
  await settle();
  return root.firstChild;
}

export const row = (element, index) => inner(element, `[data-index="${index}"]`);
export const nameIn = (element, index) => row(element, index).querySelector('.words');
export const texts = (element) => parts(element, 'item').map((item) => item.querySelector('.name').textContent.trim());
export const selected = (element) => element.selectedItems.map(({ id }) => id).join(' ');
export const activeOf = (element) =>
  inner(element, `#${inner(element, '.scroller').getAttribute('aria-activedescendant')}`);
