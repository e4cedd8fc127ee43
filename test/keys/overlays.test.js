/** Rows of the ARIA Authoring Practices' tables for menus, tabs, disclosures and dialogs that no other test shows. */
import { press } from '../support/input.js';
import { expect, expectFocus, expectSame, focused, inner, mount, part, parts, settle, until } from '../support/page.js';

const items = `<aqua-menu-item>One</aqua-menu-item><aqua-separator></aqua-separator>
  <aqua-menu-item type="checkbox">Two</aqua-menu-item><aqua-menu-item type="radio" checked>Three</aqua-menu-item>`;
const onItem = () => focused().getRootNode().host.text;

describe('the ARIA menu button pattern', () => {
  const buttons = {
    'aqua-popdown-button': `<aqua-popdown-button aria-label="Actions">${items}</aqua-popdown-button>`,
    'aqua-bevel-button': `<aqua-bevel-button>Actions${items.replace(/<aqua-[\w-]+/g, '$& slot="menu"')}</aqua-bevel-button>`,
  };
  for (const [tag, markup] of Object.entries(buttons)) {
    it(`<${tag}> opens by each key, names its menu, and gets focus back`, async () => {
      const element = (await mount(markup)).firstChild;
      const button = part(element, 'button');
      element.focus();
      for (const [key, item] of Object.entries({ Enter: 'One', Space: 'One', ArrowDown: 'One', ArrowUp: 'Three' })) {
        await press(key);
        expect([onItem(), button.ariaExpanded, button.ariaHasPopup]).to.eql([item, 'true', 'menu']);
        expect(inner(element, '[role=menu]').ariaLabel).to.equal('Actions');
        await press('Escape');
        expectSame(focused(), button);
        expect(button.ariaExpanded).to.equal('false');
      }
    });
  }
});

describe('the ARIA menu pattern', () => {
  it('gives each item its role and state, and names a bar and a menu that have no label', async () => {
    const root = await mount(`<aqua-menu-bar></aqua-menu-bar><aqua-context-menu>${items}</aqua-context-menu>`);
    const rows = root.$$('aqua-menu-item').map((item) => part(item, 'row'));
    expect(rows.map((row) => `${row.role} ${row.ariaChecked}`)).to.eql([
      'menuitem null',
      'menuitemcheckbox false',
      'menuitemradio true',
    ]);
    const names = [...root.children].map((element) => inner(element, '[role^=menu]').ariaLabel);
    expect(names).to.eql(['Commands', 'Commands']);
  });

  it('is left by Shift+Tab, and keeps focus when its highlighted item is removed', async () => {
    const root = await mount(`<input><aqua-popdown-button label="P">${items}</aqua-popdown-button>`);
    const button = root.lastChild;
    button.focus();
    await press('ArrowDown');
    button.firstChild.remove();
    await until(() => focused().role === 'menu');
    await press('Shift+Tab');
    expect(button.open).to.equal(false);
    expectFocus(root.firstChild);
  });
});

describe('the ARIA tabs pattern', () => {
  it('is entered at the selected tab, which Space leaves as it is, and Tab goes on to its named pane', async () => {
    const root = await mount(`<input><aqua-tabs value="B"><aqua-tab label="A"><input></aqua-tab>
      <aqua-tab label="B"><p style="height:2000px">Text</p></aqua-tab></aqua-tabs>`);
    const tabs = root.lastChild;
    const [pane, selected] = [part(tabs, 'pane'), part(tabs, 'selected-tab')];
    root.firstChild.focus();
    await press('Tab', 'Space');
    await settle();
    expectSame(focused(), selected);
    expect([scrollY, tabs.value, part(tabs, 'tab-list').ariaLabel]).to.eql([0, 'B', 'Panes']);
    expect(parts(tabs, 'tab').map((tab) => tab.ariaSelected)).to.eql(['false', 'true']);
    await press('Tab');
    expectSame(focused(), pane);
    expectSame(pane.ariaLabelledByElements[0], selected);
    expectSame(selected.ariaControlsElements[0], pane);
  });
});

describe('the ARIA disclosure pattern', () => {
  it('toggles by Enter and Space, and takes the focus that was in what it hides', async () => {
    const disclosure = (await mount('<aqua-disclosure label="More"><input></aqua-disclosure>')).firstChild;
    const button = part(disclosure, 'button');
    disclosure.focus();
    for (const [key, expanded] of [
      ['Enter', 'true'],
      ['Space', 'false'],
      ['Space', 'true'],
    ]) {
      await press(key);
      expect(button.ariaExpanded).to.equal(expanded);
    }
    await press('Tab');
    expectFocus(disclosure.firstChild);
    disclosure.close();
    await settle();
    expectSame(focused(), button);
  });
});

describe('the ARIA dialog and alert dialog patterns', () => {
  const described = {
    'its own words': ['', 'Keep them?'],
    'what its author points at': ['aria-describedby="why"', 'Unsaved'],
  };
  for (const [name, [attribute, words]] of Object.entries(described)) {
    it(`a sheet is described by ${name}`, async () => {
      const root = await mount(
        `<aqua-sheet label="S" ${attribute} open>Keep them?<ul><li id="why">Unsaved</ul></aqua-sheet>`,
      );
      expect(inner(root.firstChild, 'dialog').ariaDescription).to.equal(words);
    });
  }

  it('a dialog is named by what its author points at', async () => {
    const root = await mount('<aqua-dialog fixed aria-labelledby="h" open><h2 id="h">Title</h2></aqua-dialog>');
    expectSame(inner(root.firstChild, 'dialog').ariaLabelledByElements[0], root.$('h2'));
  });

  it('an alert is a modal alert dialog, named by its message and described by the rest', async () => {
    const dialog = inner(
      (await mount('<aqua-alert message="Erase?" informative="All goes." open></aqua-alert>')).firstChild,
      'dialog',
    );
    const description = dialog.ariaDescribedByElements[0].textContent.trim();
    expect([dialog.role, dialog.matches(':modal'), dialog.ariaLabel, description]).to.eql([
      'alertdialog',
      true,
      'Erase?',
      'All goes.',
    ]);
  });
});
