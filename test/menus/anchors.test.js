/** Everything that pops up at an anchor, while the page around it moves and changes. */
import { alert } from 'aqua-elements';
import { click, hover, press, skipBecause } from '../support/input.js';
import { expect, focused, mount, nextFrame, part, record, settle, until, wait } from '../support/page.js';

const items = '<aqua-menu-item value="a">Aa</aqua-menu-item><aqua-menu-item value="b">Bb</aqua-menu-item>';
const options = '<aqua-option>Aa</aqua-option><aqua-option selected>Bb</aqua-option>';

/** `#p` opens, and `#a` or else `#p` is its anchor. */
const popups = {
  'a menu of a bar': [`<aqua-menu-bar><aqua-menu id="p" label="M">${items}</aqua-menu></aqua-menu-bar>`, 'menu'],
  'a pop-down': [`<aqua-popdown-button id="p" label="P">${items}</aqua-popdown-button>`, 'menu'],
  'a bevel button': [
    `<aqua-bevel-button id="p">B<aqua-menu-item slot="menu">Aa</aqua-menu-item></aqua-bevel-button>`,
    'menu',
  ],
  'a pop-up': [`<aqua-popup-button id="p" label="P">${options}</aqua-popup-button>`, 'menu'],
  'a combo box': [`<aqua-combo-box id="p" label="C">${options}</aqua-combo-box>`, 'list'],
  'a contextual menu': [
    `<button id="a">A</button><aqua-context-menu id="p" for="a">${items}</aqua-context-menu>`,
    'menu',
  ],
  'a help tag': ['<button id="a">Anchor</button><aqua-help-tag id="p" for="a">Tip</aqua-help-tag>', 'tag'],
};

/** In the viewport's pixels, also where an engine divides boxes by the zoom. */
function placeOf(element, zoom = 1) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map((length) => (element.currentCSSZoom ? length : length * zoom));
}

for (const [name, [markup, partName]] of Object.entries(popups)) {
  describe(name, () => {
    /** It is slotted into a scroller in a shadow tree, whose scrolling the window does not hear. */
    async function scene() {
      const root = await mount(`<div style="padding:60px;width:200px">${markup}</div>`);
      const holder = root.firstChild;
      const scroller = document.createElement('div');
      scroller.style.cssText = 'height:100px;overflow:auto';
      scroller.innerHTML = '<div style="height:400px;padding-top:40px"><slot></slot></div>';
      holder.attachShadow({ mode: 'open' }).append(scroller);
      const [opener, anchor] = [root.$('#p'), root.$('#a') ?? root.$('#p')];
      const open = async () => {
        void opener.show();
        await settle();
        expect(opener.open).to.equal(true);
      };
      const offset = (zoom) => {
        const [from, to] = [anchor, part(opener, partName)].map((element) => placeOf(element, zoom));
        return [to[0] - from[0], to[1] - from[1], to[2]].map((length) => length / (zoom ?? 1));
      };
      return { root, holder, scroller, opener, anchor, open, offset };
    }

    const isNear = (actual, expected) => actual.every((length, index) => Math.abs(length - expected[index]) < 6);

    it('stays at its anchor through scrolling, a transform, a shift in layout and zoom', async () => {
      const { holder, scroller, opener, open, offset } = await scene();
      await open();
      const usual = offset();
      for (const move of [
        () => (scroller.scrollTop = 25),
        () => (holder.style.translate = '40px 30px'),
        () => (holder.style.marginTop = '35px'),
      ]) {
        move();
        await until(() => isNear(offset(), usual));
      }
      opener.close();
      holder.style.zoom = 1.5;
      await open();
      expect(isNear(offset(1.5), usual), `${offset(1.5)} against ${usual}`).to.equal(true);
    });

    it('goes when its anchor is hidden, disabled, inert, scrolled away, covered or removed', async () => {
      const { root, holder, scroller, opener, anchor, open } = await scene();
      const modal = root.appendChild(document.createElement('dialog'));
      const mishaps = [
        (on) => (anchor.style.display = on ? 'none' : ''),
        (on) => (holder.style.visibility = on ? 'hidden' : ''),
        (on) => anchor.toggleAttribute('disabled', on),
        (on) => (holder.inert = on),
        (on) => (scroller.scrollTop = on ? 200 : 0),
        (on) => (on ? modal.showModal() : modal.close()),
        () => anchor.remove(),
      ];
      for (const mishap of mishaps) {
        await open();
        mishap(true);
        await until(() => !opener.open).catch(() => expect.fail(`Still open after ${mishap}`));
        mishap(false);
      }
    });

    it('comes closed in a copy of the markup', async () => {
      const { root, holder, opener, open } = await scene();
      await open();
      const copy = holder.cloneNode(true);
      holder.replaceWith(copy);
      await nextFrame();
      expect([opener.open, root.$('#p').open]).to.eql([false, false]);
    });
  });
}

describe('a choice', () => {
  async function scene() {
    const root = await mount(`<aqua-popdown-button label="P">${items}</aqua-popdown-button>`);
    const button = root.firstChild;
    await click(button);
    await press('End');
    /** Chooses, and changes the page while the item blinks. */
    const chooseWhile = async (change) => {
      focused().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, composed: true }));
      change();
      await until(() => !button.open);
      // Longer than the blink, whose timer was set first.
      await wait(150);
    };
    return { root, button, chooseWhile, chosen: record(root, 'aqua-select', ({ detail }) => detail.value) };
  }

  it('is heard once, though the items or the menu go as it closes', async () => {
    for (const remove of [(button) => button.replaceChildren(), (button) => button.remove()]) {
      const { button, chosen } = await scene();
      const heardByButton = record(button, 'aqua-select');
      button.addEventListener('aqua-close', () => remove(button));
      await press('Enter');
      await until(() => chosen.length);
      expect([chosen, heardByButton.length]).to.eql([['b'], 1]);
    }
  });

  it('follows its item when the items are replaced, before or during the blink', async () => {
    const { button, chooseWhile, chosen } = await scene();
    button.innerHTML = `<aqua-menu-item>New</aqua-menu-item>${items}`;
    await until(() => document.activeElement === button.lastChild);
    await chooseWhile(() => (button.innerHTML = items));
    expect(chosen).to.eql(['b']);
  });

  const interruptions = {
    'its item is disabled': (button) => (button.lastChild.disabled = true),
    'its item is removed': (button) => button.lastChild.remove(),
    'its button is disabled': (button) => (button.disabled = true),
    'an alert appears': (button) => void alert('Stop.', { parent: button.parentNode }),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`runs nothing if ${name} during the blink`, async () => {
      const { button, chooseWhile, chosen } = await scene();
      await chooseWhile(() => interrupt(button));
      expect(chosen).to.eql([]);
    });
  }
});

describe('a contextual menu', () => {
  async function chooseAt(root, target) {
    const chosen = record(root, 'aqua-select', ({ detail }) => detail.value);
    target.focus();
    await press('Shift+F10');
    await click(root.$('[value=b]'));
    await until(() => chosen.length);
    expect([chosen, document.activeElement === target]).to.eql([['b'], true]);
  }
  const menu = (attributes = 'for="t"') => `<aqua-context-menu ${attributes}>${items}</aqua-context-menu>`;

  it('works for a target in a modal dialog that it is outside', async () => {
    const root = await mount(`<aqua-dialog label="D" open><button id="t">T</button></aqua-dialog>${menu()}`);
    await chooseAt(root, root.$('#t'));
    await press('Shift+F10', 'Escape');
    expect([root.firstChild.open, root.lastChild.open]).to.eql([true, false]);
  });

  it('works for the dialog that it is a child of', async () => {
    const root = await mount(`<aqua-dialog label="D" open><button id="t">T</button>${menu('')}</aqua-dialog>`);
    await chooseAt(root, root.$('#t'));
  });

  it('works for a fullscreen element', async () => {
    const root = await mount(`<div><button id="t">T</button></div>${menu()}`);
    const entered = new Promise(
      (resolve) => (root.$('#t').onclick = () => resolve(root.firstChild.requestFullscreen())),
    );
    await click(root.$('#t'));
    await entered.catch(() => skipBecause('this driver has no fullscreen'));
    try {
      await settle();
      await chooseAt(root, root.$('#t'));
    } finally {
      await document.exitFullscreen();
    }
  });

  it('leaves no slot attribute behind in a control', async () => {
    const root = await mount(`<aqua-slider label="S">${menu('')}</aqua-slider>`);
    const before = root.innerHTML;
    await chooseAt(root, root.firstChild);
    expect(root.innerHTML).to.equal(before);
  });
});

describe('a help tag', () => {
  it('gives way to the menu of its control, which gets the next Escape', async () => {
    const root = await mount(`<input><aqua-popup-button id="p" label="P">${options}</aqua-popup-button>
      <aqua-help-tag for="p">Tip</aqua-help-tag>`);
    root.$('input').focus();
    await press('Tab');
    expect(root.$('aqua-help-tag').open).to.equal(true);
    await press('ArrowDown', 'Escape');
    expect(root.$$('[open]')).to.have.length(0);
  });

  it('does not come for a control that was removed during the pause', async () => {
    const root = await mount(
      '<button id="b">B</button><button id="c">C</button><aqua-help-tag for="b">Tip</aqua-help-tag><aqua-help-tag for="c">Tip</aqua-help-tag>',
    );
    const [gone, witness] = root.$$('aqua-help-tag');
    const opened = record(gone, 'aqua-open');
    root.$('#b').addEventListener('pointerenter', ({ target }) => target.remove());
    await hover(root.$('#b'));
    root.$('#c').dispatchEvent(new PointerEvent('pointerenter'));
    await until(() => witness.open);
    expect(opened).to.eql([]);
  });

  const descriptionOf = (button) =>
    button.ariaDescribedByElements?.map(({ textContent }) => textContent).join(' ') ?? button.ariaDescription;

  for (const [attribute, words] of [
    ['', 'Tip'],
    [' aria-describedby="hint"', 'Hint Tip'],
  ]) {
    it(`describes <button${attribute}> after a morph and in a copy, and leaves it as it was written`, async () => {
      const written = `<button id="b"${attribute}>B</button><p id="hint">Hint</p>`;
      const root = await mount(`${written}<aqua-help-tag for="b">Tip</aqua-help-tag>`);
      for (const name of ['aria-description', 'aria-describedby']) root.$('#b').removeAttribute(name);
      if (attribute) root.$('#b').setAttribute('aria-describedby', 'hint');
      root.lastChild.removeAttribute('id');
      await settle();
      expect(descriptionOf(root.$('#b'))).to.equal(words);
      root.replaceChildren(...root.cloneNode(true).children);
      expect(descriptionOf(root.$('#b'))).to.equal(words);
      root.lastChild.remove();
      expect(root.innerHTML).to.equal(written);
    });
  }

  it('takes turns with another for the same control', async () => {
    const root = await mount('<button>B<aqua-help-tag>One</aqua-help-tag><aqua-help-tag>Two</aqua-help-tag></button>');
    expect(descriptionOf(root.firstChild)).to.equal('Two');
    root.firstChild.lastChild.remove();
    expect(descriptionOf(root.firstChild)).to.equal('One');
  });
});
