/** The rows of the Authoring Practices' tables for buttons, checkboxes, radio groups and both combo boxes. */
import { press, type } from '../support/input.js';
import { expect, expectFocus, focused, inner, mount, part, record, settle, until } from '../support/page.js';

describe('the button pattern', () => {
  for (const tag of ['aqua-button', 'aqua-bevel-button']) {
    it(`Space and Return press <${tag}>, which keeps the focus`, async () => {
      const button = (await mount(`<${tag}>Go</${tag}>`)).firstChild;
      const clicks = record(button, 'click');
      button.focus();
      await press('Space', 'Enter');
      expect(clicks).to.have.length(2);
      expectFocus(button);
    });
  }

  it('a toggle says whether it is pressed, or mixed', async () => {
    const button = (await mount('<aqua-bevel-button behavior="toggle" indeterminate>B</aqua-bevel-button>')).firstChild;
    const states = [part(button, 'button').ariaPressed];
    button.focus();
    for (const key of ['Space', 'Enter']) {
      await press(key);
      states.push(part(button, 'button').ariaPressed);
    }
    expect(states).to.eql(['mixed', 'true', 'false']);
  });

  it('a description that comes after the button is found by the time that it has focus', async () => {
    const root = await mount('<aqua-button aria-describedby="why">Go</aqua-button>');
    root.insertAdjacentHTML('beforeend', '<p id="why">Why</p>');
    root.firstChild.focus();
    await until(() => part(root.firstChild, 'button').ariaDescribedByElements?.[0] === root.lastChild);
  });
});

describe('the radio group pattern', () => {
  for (const [group, tag] of [
    ['aqua-radio-group', 'aqua-radio'],
    ['aqua-bevel-group', 'aqua-bevel-button'],
  ]) {
    it(`in <${group}>, Tab checks nothing, Space checks, and each arrow checks and goes round`, async () => {
      const members = [...'abc'].map((value) => `<${tag} value="${value}">${value}</${tag}>`).join('');
      const root = await mount(`<input><${group} label="G">${members}</${group}>`);
      const values = [];
      root.firstChild.focus();
      for (const key of ['Tab', 'Space', 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowUp']) {
        await press(key);
        values.push(root.lastChild.value);
      }
      expect(values).to.eql(['', 'a', 'c', 'a', 'b', 'a']);
    });
  }
});

describe('the select-only combo box pattern', () => {
  const options = Array.from({ length: 14 }, (_, index) => `<option>${index}</option>`).join('');
  async function popup() {
    const root = await mount(`<aqua-popup-button label="N" value="1">${options}</aqua-popup-button><input>`);
    root.firstChild.focus();
    return root.firstChild;
  }

  for (const [keys, row] of [
    ['ArrowDown', '1'],
    ['Alt+ArrowDown', '1'],
    ['ArrowUp', '1'],
    ['Home', '0'],
    ['End', '13'],
    ['Space ArrowUp ArrowUp', '0'],
    ['End ArrowDown', '13'],
    ['Space PageDown', '11'],
    ['End PageUp Home', '0'],
  ]) {
    it(`${keys} highlights ${row}, and chooses nothing`, async () => {
      const select = await popup();
      await press(...keys.split(' '));
      expect([focused().role, focused().textContent.trim(), select.value]).to.eql(['option', row, '1']);
    });
  }

  for (const key of ['Space', 'Alt+ArrowUp', 'Tab']) {
    it(`${key} takes the highlighted option, and closes`, async () => {
      const select = await popup();
      await press('Space', 'ArrowDown', key);
      await until(() => !select.open);
      expect(select.value).to.equal('2');
      expectFocus(key === 'Tab' ? select.nextSibling : select);
    });
  }
});

describe('the editable combo box pattern', () => {
  async function combo() {
    const root = await mount('<aqua-combo-box label="C"><option>Lima</option><option>Oslo</option></aqua-combo-box>');
    root.firstChild.focus();
    return root.firstChild;
  }
  const stateOf = (box) => [box.value, box.open, part(box, 'input').hasAttribute('aria-activedescendant')];

  for (const [keys, state] of [
    ['ArrowDown', ['Lima', true, true]],
    ['ArrowUp', ['Oslo', true, true]],
    ['Alt+ArrowDown', ['', true, false]],
    ['ArrowDown Alt+ArrowUp', ['Lima', false, false]],
    ['ArrowDown ArrowLeft', ['Lima', true, false]],
    ['ArrowDown End Space', ['Lima ', true, false]],
    ['ArrowDown Home', ['Lima', true, false]],
    ['ArrowDown Backspace', ['', true, false]],
  ]) {
    it(`${keys} gives ${JSON.stringify(state)} for text, open and highlight`, async () => {
      const box = await combo();
      await press(...keys.split(' '));
      expect(stateOf(box)).to.eql(state);
    });
  }

  it('typing after a suggestion is accepted adds to it', async () => {
    const box = await combo();
    await press('ArrowDown', 'Enter');
    await type('2');
    expect(box.value).to.equal('Lima2');
  });
});

describe('an error reaches the node that has the role', () => {
  const names = ['text-field', 'text-area', 'combo-box', 'popup-button', 'checkbox', 'radio-group', 'slider', 'list'];
  for (const tag of names.map((name) => `aqua-${name}`)) {
    it(`of <${tag}>, from aria-invalid and aria-errormessage, or from setCustomValidity()`, async () => {
      const root = await mount(`<${tag} aria-describedby="d"></${tag}><p id="d">Hint.</p>`);
      const control = root.firstChild;
      const node = inner(control, '#control');
      const told = async () => {
        await settle();
        const [errors, hints] = [node.ariaErrorMessageElements, node.ariaDescribedByElements];
        return [node.ariaInvalid, errors?.[0]?.id, hints?.[0]?.id, node.ariaDescription];
      };
      control.setCustomValidity('Taken.');
      expect(await told()).to.eql(['true', undefined, undefined, 'Hint. Taken.']);
      control.setCustomValidity('');
      expect(await told()).to.eql([null, undefined, 'd', null]);
      control.setAttribute('aria-invalid', 'true');
      control.setAttribute('aria-errormessage', 'e');
      await settle();
      root.insertAdjacentHTML('beforeend', '<p id="e">Wrong.</p>');
      expect(await told()).to.eql(['true', 'e', 'd', null]);
    });
  }
});
