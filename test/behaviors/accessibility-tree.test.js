import { declarations, exampleOf, fillView, hasAttribute } from '../support/examples.js';
import { devtools, itWithDevtools } from '../support/input.js';
import { expect, mount, settle } from '../support/page.js';

/** Roles that say nothing useful without a name. */
const named = new Set([
  ...['menu', 'listbox', 'grid', 'treegrid', 'tree', 'region', 'dialog', 'alertdialog', 'toolbar', 'radiogroup'],
  ...['button', 'link', 'checkbox', 'radio', 'combobox', 'textbox', 'searchbox', 'slider', 'spinbutton', 'splitter'],
  ...['menuitem', 'menuitemcheckbox', 'menuitemradio', 'option', 'tab', 'tabpanel', 'progressbar', 'meter'],
]);

async function namelessRoles() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  const heard = nodes.filter(({ ignored, role }) => !ignored && named.has(role?.value));
  return heard.filter(({ name }) => !name?.value.trim()).map(({ role }) => role.value);
}

describe("the browser's accessibility tree", () => {
  itWithDevtools('accessibility tree', 'shows a control that has no name', async () => {
    await mount('<aqua-checkbox></aqua-checkbox>');
    expect(await namelessRoles()).to.eql(['checkbox']);
  });

  for (const declaration of declarations) {
    const tag = declaration.tagName;
    itWithDevtools('accessibility tree', `names every control, menu, list and region of <${tag}>`, async () => {
      const { content, element } = exampleOf(tag);
      (await mount('')).append(content);
      fillView(element);
      await settle();
      expect(await namelessRoles(), 'at rest').to.eql([]);
      if (!hasAttribute(declaration, 'open') || element.open) return;
      void element.show();
      await settle();
      expect(await namelessRoles(), 'open').to.eql([]);
    });
  }
});
