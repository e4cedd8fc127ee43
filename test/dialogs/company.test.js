/** Dialogs among other people's content: whose event a thing is, and staying within reach. */
import { confirm } from 'aqua-elements';
import { atViewport, click, drag, hover, mouseDown, mouseUp, pointOf, press, type } from '../support/input.js';
import { box, expect, expectFocus, isShown, mount, part, record, settle, until } from '../support/page.js';

const buttons = `<aqua-button slot="buttons" value="no" cancel>Cancel</aqua-button>
  <aqua-button slot="buttons" value="ok" default>OK</aqua-button>`;

const containers = {
  'a dialog': (content) => `<aqua-dialog id="c" label="C" open>${content}${buttons}</aqua-dialog>`,
  'a sheet without buttons': (content) =>
    `<aqua-window label="W" style="height:200px"><aqua-sheet id="c" label="C" open>${content}</aqua-sheet></aqua-window>`,
  'a window': (content) =>
    `<aqua-window id="c" label="C">${content}<aqua-button cancel onclick="c.close()">Cancel</aqua-button>
      <aqua-button default onclick="c.close()">OK</aqua-button></aqua-window>`,
};

for (const [name, around] of Object.entries(containers)) {
  describe(`${name} leaves to its content`, () => {
    async function scene(content) {
      const root = await mount(around(content), 'platinum');
      const staysUntilNextEscape = async () => {
        await settle();
        expect(root.$('#c').open).to.equal(true);
        await press('Escape');
        await until(() => !root.$('#c').open);
      };
      return { $: root.$, root, staysUntilNextEscape };
    }

    it('the Return in a popover, the Escape that closes it, and the cancel of a file input', async () => {
      const { $, staysUntilNextEscape } = await scene(
        '<input type="file"><button popovertarget="p">More</button><div id="p" popover><input></div>',
      );
      $('input').dispatchEvent(new Event('cancel', { bubbles: true }));
      await click($('button'));
      await click($('#p input'));
      await press('Enter');
      $('button').focus();
      await press('Escape');
      expect($('#p').matches(':popover-open')).to.equal(false);
      await staysUntilNextEscape();
    });

    for (const field of ['<input id="f" type="search">', '<aqua-text-field id="f" type="search"></aqua-text-field>']) {
      it(`the Escape that empties a search ${field.split(' ')[0]}>`, async () => {
        const { $, staysUntilNextEscape } = await scene(field);
        $('#f').focus();
        await type('abc');
        await press('Escape');
        expect($('#f').value).to.equal('');
        await staysUntilNextEscape();
      });
    }

    it('the keys and the form of a native dialog', async () => {
      const { $, staysUntilNextEscape } = await scene(
        '<input><dialog><form method="dialog"><input><button value="inner">Go</button></form></dialog>',
      );
      $('input').focus();
      for (const key of ['Enter', 'Escape']) {
        $('dialog').showModal();
        await press(key);
        await until(() => !$('dialog').open);
      }
      expect($('dialog').open).to.equal(false);
      await staysUntilNextEscape();
    });

    it('a key that an editor takes through a listener at the root, as in React', async () => {
      const { $, root, staysUntilNextEscape } = await scene('<div contenteditable>a</div>');
      $('[contenteditable]').focus();
      await press('Enter');
      root.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
      await press('Escape');
      await staysUntilNextEscape();
    });
  });
}

describe('a dialog', () => {
  it('leaves Return and Escape to an open customizable select', async function () {
    if (!CSS.supports('appearance', 'base-select')) this.skip();
    const root = await mount(`<style>select,::picker(select){appearance:base-select}</style>
      ${containers['a dialog']('<select><option>1<option>2</select>')}`);
    for (const key of ['Enter', 'Escape']) {
      await click(root.$('select'));
      await until(() => root.$('select').matches(':open'));
      await press('ArrowDown', key);
    }
    expect([root.$('#c').open, root.$('select').value]).to.eql([true, '2']);
  });

  it('is neither moved nor answered from a dialog inside it, even among its buttons', async () => {
    const root = await mount(`<aqua-dialog label="Outer" open><p>Text</p>
      <aqua-dialog slot="buttons" label="Inner">${buttons}</aqua-dialog></aqua-dialog>`);
    const [outer, inner] = root.$$('aqua-dialog');
    const result = inner.show();
    const before = pointOf(root.$('p'));
    await press('Control+Alt+ArrowRight', 'Enter');
    expect([await result, outer.open, pointOf(root.$('p'))]).to.eql(['ok', true, before]);
  });

  it('leaves Escape to the Cancel button of a window inside it', async () => {
    const root = await mount(`<aqua-dialog label="D" open>${containers['a window']('<input>')}</aqua-dialog>`);
    await press('Escape');
    expect([root.firstChild.open, root.$('#c').open]).to.eql([true, false]);
  });

  it('draws its default button clear while Cancel is held', async () => {
    const root = await mount(containers['a dialog']('Text'));
    const paint = () => getComputedStyle(part(root.$('[default]'), 'button')).backgroundImage;
    const coloured = paint();
    await mouseDown(root.$('[cancel]'));
    await until(() => paint() !== coloured);
    await hover([5, 5]);
    await mouseUp();
    await until(() => paint() === coloured);
  });

  const isWhole = (element) => {
    const { left, top, right, bottom } = box(element);
    const zoom = element.currentCSSZoom ? 1 : +element.getRootNode().host.parentElement.style.zoom || 1;
    return Math.min(left, top, innerWidth - right * zoom, innerHeight - bottom * zoom) > -1;
  };

  for (const zoom of [1, 1.5]) {
    it(`stays whole on screen as it is moved, grows and loses room, at zoom ${zoom}`, async () => {
      const root = await mount(`<div style="zoom:${zoom}">${containers['a dialog']('<p>Text</p>')}</div>`);
      const frame = part(root.$('#c'), 'frame');
      const title = pointOf(part(root.$('#c'), 'title')).map((length) =>
        frame.currentCSSZoom ? length : length * zoom,
      );
      await drag(title, [innerWidth - 5, innerHeight - 5]);
      expect([isWhole(frame), parseFloat(frame.style.top) > 50]).to.eql([true, true]);
      root.$('p').style.cssText = 'width:2000px;height:2000px';
      await settle();
      await until(() => isWhole(frame));
      await atViewport(520, 400, () => until(() => isWhole(frame)));
    });
  }

  const hidings = {
    'an ancestor is hidden': [(root) => (root.$('div').hidden = true), (root) => (root.$('div').hidden = false)],
    'its tab is switched': [(root) => (root.$('aqua-tabs').value = 'B'), (root) => (root.$('aqua-tabs').value = 'A')],
  };
  const layers = {
    'a dialog': 'aqua-dialog',
    'a dialog of an application': 'aqua-dialog app="A"',
    'a sheet': 'aqua-sheet',
  };

  async function onDesk(layer) {
    const root = await mount(
      `<aqua-desktop style="height:400px"><aqua-window app="A" label="Other" x="400" y="250"><button id="far">Far</button></aqua-window>
        <aqua-window id="w" app="A" label="W" x="10" y="30" width="300" height="200"><button id="near">Near</button>
        <aqua-tabs><aqua-tab label="A"><div><${layer} id="d" label="D"><input>${buttons}</${layer.split(' ')[0]}></div></aqua-tab>
        <aqua-tab label="B"></aqua-tab></aqua-tabs></aqua-window></aqua-desktop>`,
      'platinum',
    );
    const result = root.$('#d').show();
    await settle();
    const takesFocus = (element) => (element.focus(), document.activeElement === element);
    return { root, result, takesFocus };
  }

  for (const [kind, layer] of Object.entries(layers)) {
    for (const [how, [hide, unhide]] of Object.entries(hidings)) {
      it(`blocks nothing while ${how}, and comes back whole: ${kind}`, async () => {
        const { root, result, takesFocus } = await onDesk(layer);
        await type('kept');
        hide(root);
        await until(() => takesFocus(root.$('#near')));
        unhide(root);
        await until(() => !takesFocus(root.$('#near')));
        expectFocus(root.$('input'));
        await press('Enter');
        expect([await result, root.$('input').value]).to.eql(['ok', 'kept']);
      });
    }

    it(`ends when its window closes: ${kind}`, async () => {
      const { root, result, takesFocus } = await onDesk(layer);
      root.$('#w').close();
      expect([await result, takesFocus(root.$('#far'))]).to.eql(['', true]);
    });
  }

  it('of an application can be answered over a dialog that blocks the page', async () => {
    const { root } = await onDesk(layers['a dialog of an application']);
    root.$('#d').close();
    const native = root.appendChild(document.createElement('dialog'));
    native.showModal();
    const result = root.$('#d').show();
    await click(root.$('[default]'));
    expect(await result).to.equal('ok');
  });

  it('opens the details that it is in', async () => {
    const root = await mount('<details><aqua-dialog label="D"><input></aqua-dialog></details>');
    void root.$('aqua-dialog').show();
    expect(isShown(root.$('input'))).to.equal(true);
  });

  it('that confirm() made does not come back with a snapshot of the page', async () => {
    const root = await mount('');
    const answer = confirm('Sure?', { parent: root });
    const copy = root.firstChild.cloneNode(true);
    await press('Escape');
    await answer;
    const opened = record(copy, 'aqua-open');
    root.append(copy);
    await settle();
    expect([opened, copy.open]).to.eql([[], false]);
  });
});
