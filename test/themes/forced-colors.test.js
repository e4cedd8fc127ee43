import { click, itWithDevtools, press, under } from '../support/input.js';
import { box, expect, inner, mount, part, themes } from '../support/page.js';
import { countDifferent, screenshot } from '../support/pixels.js';

const forced = (title, test) =>
  itWithDevtools('media emulation', title, () =>
    under({ 'forced-colors': 'active', 'prefers-color-scheme': 'dark', 'prefers-reduced-motion': 'reduce' }, test),
  );

/** How many pixels change when an element is given a state. */
async function changeFrom(element, state) {
  const before = await screenshot();
  element[state] = true;
  return countDifferent(before, await screenshot());
}

const dimmable = {
  field: '<aqua-text-field aria-label="Name" value="Ada Lovelace" id="it"></aqua-text-field>',
  label: '<aqua-text-area label="Comments:" id="it"></aqua-text-area>',
  row: '<aqua-list><aqua-option id="it">Acropolis</aqua-option></aqua-list>',
  clock: '<aqua-clock readonly value="2002-08-24" id="it"></aqua-clock>',
  'menu title': '<aqua-menu-bar><aqua-menu label="Format" id="it"></aqua-menu></aqua-menu-bar>',
};

for (const theme of themes.filter((name) => name !== 'graphite')) {
  describe(`forced colours in ${theme}`, () => {
    forced('dim the title of a menu whose items are all dimmed', async () => {
      const bar =
        '<aqua-menu-bar><aqua-menu label="Format"><aqua-menu-item>Bold</aqua-menu-item></aqua-menu></aqua-menu-bar>';
      expect(await changeFrom((await mount(bar, theme)).$('aqua-menu-item'), 'disabled')).to.be.above(40);
    });

    forced('keep the default button’s ring clear of the plate behind its words', async () => {
      const { x, y, width } = box((await mount('<aqua-button default>Continue</aqua-button>', theme)).firstChild);
      const shot = await screenshot();
      const column = [-2, -1, 0].map((row) => shot.at(Math.round(x + width / 2), Math.round(y) + row));
      expect(column.flat()).to.eql(Array(9).fill(255));
    });

    forced('let nothing show through a sheet', async () => {
      const root = await mount('<aqua-window label="A"><aqua-sheet open label="B"></aqua-sheet></aqua-window>', theme);
      expect(getComputedStyle(part(root.$('aqua-sheet'), 'frame')).opacity).to.equal('1');
    });

    for (const [name, markup] of Object.entries(dimmable)) {
      forced(`dim a disabled ${name}`, async () => {
        const root = await mount(markup, theme);
        expect(await changeFrom(root.$('#it'), 'disabled')).to.be.above(40);
      });
    }

    forced('mark a window with unsaved changes', async () => {
      const root = await mount('<aqua-window label="Letter"></aqua-window>', theme);
      expect(await changeFrom(root.$('aqua-window'), 'modified')).to.be.above(4);
    });

    forced('show the arrows of a pop-up button, and its focus', async () => {
      const root = await mount('<aqua-popup-button><aqua-option>One</aqua-option></aqua-popup-button>', theme);
      const { right, top } = box(inner(root.$('aqua-popup-button'), '.pop'));
      const shot = await screenshot();
      expect(shot.at(Math.round(right) - 4, Math.round(top) + 10)).to.eql([0, 0, 0]);
      await press('Tab');
      expect(countDifferent(shot, await screenshot())).to.be.above(100);
    });

    forced('draw the arrow of a highlighted submenu in the colour of its text', async () => {
      const items = '<aqua-menu-item>Open</aqua-menu-item><aqua-menu label="Recent" id="it"></aqua-menu>';
      const root = await mount(`<aqua-menu label="File">${items}</aqua-menu>`, theme);
      await click(part(root.$('aqua-menu'), 'title'));
      await screenshot();
      await press('End');
      const row = inner(root.$('#it'), '.row');
      const { right, top, height } = box(row);
      const shot = await screenshot();
      const across = Array.from({ length: 14 }, (_, x) =>
        shot.at(Math.round(right) - 4 - x, Math.round(top + height / 2)),
      );
      expect(row.matches(':focus')).to.equal(true);
      expect(across.map((pixel) => `rgb(${pixel.join(', ')})`)).to.include(getComputedStyle(row).color);
    });
  });
}
