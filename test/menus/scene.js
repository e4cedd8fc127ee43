import { expect, focused, mount, part, record } from '../support/page.js';

export const menuBar = `
  <aqua-menu-bar>
    <aqua-menu label="File" id="file">
      <aqua-menu-item id="new" value="new" shortcut="Mod+Shift+K">New</aqua-menu-item>
      <aqua-menu label="Recent" id="recent">
        ${['One', 'Two', 'Three', 'Four', 'Five'].map((name) => `<aqua-menu-item id="${name}">${name}</aqua-menu-item>`).join('')}
      </aqua-menu>
      <aqua-separator></aqua-separator>
      <aqua-menu-item id="revert" disabled shortcut="Mod+U">Revert</aqua-menu-item>
      <aqua-menu-item hidden>Secret</aqua-menu-item>
      <aqua-menu-item id="save" value="save" shortcut="Mod+S">Save As…</aqua-menu-item>
    </aqua-menu>
    <aqua-menu label="Edit" id="edit"><aqua-menu-item disabled>Undo</aqua-menu-item></aqua-menu>
    <aqua-menu label="View" id="view">
      <aqua-menu-item type="checkbox" id="ruler">Ruler</aqua-menu-item>
      <aqua-menu-item type="radio" id="icons" checked>Icons</aqua-menu-item>
      <aqua-menu-item type="radio" id="list">List</aqua-menu-item>
      <aqua-separator></aqua-separator>
      <aqua-menu-item type="radio" id="name" checked mark="bullet">By Name</aqua-menu-item>
    </aqua-menu>
  </aqua-menu-bar>`;

/** A menu bar above a field. Elements with an id are properties of the result. */
export async function scene(markup = menuBar, theme = 'aqua', attributes = '') {
  const root = await mount(
    `${markup}<div style="height:200px"></div><input id="field" aria-label="Field">`,
    theme,
    attributes,
  );
  return {
    ...Object.fromEntries(root.$$('[id]').map((element) => [element.id, element])),
    root,
    chosen: record(root, 'aqua-select', (event) => event.detail.value),
    expectOpen: (...ids) => expect(root.$$('aqua-menu[open]').map(({ id }) => id)).to.eql(ids),
  };
}

export const title = (menu) => part(menu, 'title');
export const expectOn = (text) => expect(focused().getRootNode().host?.text).to.equal(text);
