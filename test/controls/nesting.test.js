/** Controls inside controls, and state that is set before an element is ready for it. */
import { click, press, type } from '../support/input.js';
import { expect, isShown, mount, part, record, settle, until } from '../support/page.js';

const menu = '<aqua-context-menu><aqua-menu-item>Info</aqua-menu-item></aqua-context-menu>';

describe('a contextual menu or help tag as a child', () => {
  for (const tag of ['aqua-button', 'aqua-text-field', 'aqua-text-area', 'aqua-slider', 'a href="#gone"']) {
    it(`works in <${tag}>, and does not click it`, async () => {
      const root = await mount(`<${tag}>x${menu}<aqua-help-tag>Help</aqua-help-tag></${tag.split(' ')[0]}>`);
      const control = root.firstChild;
      void root.$('aqua-help-tag').show();
      expect(isShown(part(root.$('aqua-help-tag'), 'tag'))).to.equal(true);
      await click(control, 'right');
      const events = record(control, 'click aqua-select');
      await click(root.$('aqua-menu-item'));
      await until(() => events.length);
      expect([events, location.hash === '#gone', control.value?.includes('Help')]).to.eql([
        ['aqua-select'],
        false,
        control.value === undefined ? undefined : false,
      ]);
    });
  }
});

describe('a field in a label', () => {
  for (const tag of ['aqua-checkbox', 'aqua-radio']) {
    it(`of <${tag}> takes its own clicks and keys`, async () => {
      const root = await mount(`<aqua-radio-group><${tag}>Other: <input></${tag}></aqua-radio-group>`);
      await click(root.$('input'));
      await type('a b');
      expect([root.$('input').value, root.$(tag).checked]).to.eql(['a b', false]);
    });
  }
});

describe('state that is set early', () => {
  for (const [markup, selector, property, given, value] of [
    ['<aqua-radio-group><aqua-radio value="a"></aqua-radio></aqua-radio-group>', 'aqua-radio', 'checked', true, 'a'],
    [
      '<aqua-bevel-group><aqua-bevel-button value="a"></aqua-bevel-button></aqua-bevel-group>',
      'aqua-bevel-button',
      'checked',
      true,
      'a',
    ],
    [
      '<aqua-popup-button><aqua-option>a</aqua-option><aqua-option>b</aqua-option></aqua-popup-button>',
      'aqua-option + *',
      'selected',
      true,
      'b',
    ],
    ['<aqua-list><aqua-option>a</aqua-option></aqua-list>', 'aqua-option', 'selected', true, 'a'],
    ['<aqua-slider></aqua-slider>', 'aqua-slider', 'valueAsNumber', 7, '7'],
    ['<aqua-text-field type="number"></aqua-text-field>', 'aqua-text-field', 'valueAsNumber', 7, '7'],
  ]) {
    it(`holds for ${property} on ${selector}, before the upgrade or before the parent`, async () => {
      for (const upgraded of [false, true]) {
        const template = Object.assign(document.createElement('template'), { innerHTML: markup });
        const control = template.content.firstChild;
        const target = template.content.querySelector(selector);
        if (upgraded) customElements.upgrade(document.adoptNode(target));
        target[property] = given;
        if (target !== control && !target.parentNode) control.append(target);
        (await mount('')).append(control);
        await settle();
        expect(control.value).to.equal(value);
      }
    });
  }
});

describe('as on native controls', () => {
  it('focus() keeps the caret, and an edit that is undone is no change', async () => {
    const field = (await mount('<aqua-text-field value="hello"></aqua-text-field>')).firstChild;
    const changes = record(field, 'change');
    field.setSelectionRange(2, 2);
    field.focus();
    await type('X');
    expect(field.value).to.equal('heXllo');
    await press('Backspace', 'Enter');
    expect(changes).to.eql([]);
  });

  it('a radio button clicks before it changes, and a cancelled click changes nothing', async () => {
    const root = await mount(
      '<aqua-radio-group><aqua-radio value="a">A</aqua-radio><aqua-radio value="b" onclick="return false">B</aqua-radio></aqua-radio-group>',
    );
    const events = record(root, 'click input change');
    await click(root.$('aqua-radio'));
    await press('ArrowDown');
    expect([events, root.firstChild.value]).to.eql([['click', 'input', 'change', 'click'], 'a']);
  });

  it('steps count from the value in the markup, and never replace text that is no number', async () => {
    const root = await mount(
      '<input id="n" type="number" value="1.5"><aqua-stepper for="n"></aqua-stepper><aqua-text-field type="number"></aqua-text-field>',
    );
    await click(part(root.$('aqua-stepper'), 'up'));
    root.lastChild.focus();
    await type('12x');
    await press('ArrowUp');
    expect([root.$('input').value, part(root.lastChild, 'input').value]).to.eql(['2.5', '12x']);
  });

  it('a control keeps what the page did to `disabled` while its group box was off', async () => {
    const root = await mount('<aqua-group-box disabled><input><input disabled></aqua-group-box>');
    const [first, second] = root.$$('input');
    [first.disabled, second.disabled] = [true, false];
    await settle();
    expect(second.disabled).to.equal(true);
    root.firstChild.disabled = false;
    expect([first.disabled, second.disabled]).to.eql([true, false]);
  });

  it('a shortcut leaves Space to a focused control, and does not run from a disabled button', async () => {
    const root =
      await mount(`<aqua-checkbox>A</aqua-checkbox><aqua-menu label="M"><aqua-menu-item shortcut="Space">Play</aqua-menu-item></aqua-menu>
      <aqua-popdown-button disabled label="P"><aqua-menu-item shortcut="Alt+9">Go</aqua-menu-item></aqua-popdown-button>`);
    const chosen = record(root, 'aqua-select');
    root.firstChild.focus();
    await press('Space', 'Alt+9');
    expect([root.firstChild.checked, chosen]).to.eql([true, []]);
  });
});
