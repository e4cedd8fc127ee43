/** Platinum's pixel faces stay sharp where centring leaves half a pixel. */
import { expect, inner, mount, part, settle } from '../support/page.js';
import { screenshot } from '../support/pixels.js';

/** In each face, some of these are an odd number of pixels wide and some even. */
const labels = ['Sea', 'Seat', 'Sean'];

const samples = {
  'a button': [(label) => `<aqua-button>${label}</aqua-button>`],
  'a button in centred text': [(label) => `<p style="text-align:center"><aqua-button>${label}side</aqua-button></p>`],
  'a bevel button': [(label) => `<aqua-bevel-button style="width:60px">${label}</aqua-bevel-button>`],
  'a header': [(label) => `<aqua-window-header>${label}</aqua-window-header>`],
  'a title': [(label) => `<aqua-window label="${label}"></aqua-window>`, (host) => part(host, 'title')],
  'a toolbar item': [
    (label) => `<aqua-toolbar-item label="${label}" style="width:60px"></aqua-toolbar-item>`,
    (host) => inner(host, '.label'),
  ],
  'a dialog': [(label) => `<aqua-dialog open aria-label="D" style="--aqua-dialog-width:301px">${label}</aqua-dialog>`],
};

function coloursOfText(shot, element) {
  const range = new Range();
  range.selectNodeContents(element);
  const { left, right, top, bottom } = range.getBoundingClientRect();
  const colours = new Set();
  for (let y = Math.ceil(top) + 1; y < bottom - 2; y++)
    for (let x = Math.ceil(left); x < right - 1; x++) colours.add(Math.round(shot.at(x, y)[0] / 17));
  return colours;
}

// WebKit moves no box to a whole pixel, as docs/theming.md says.
(/Apple/.test(navigator.vendor) ? describe.skip : describe)('Platinum’s type has no gray pixel', () => {
  for (const [name, [markup, textOf = (host) => host]] of Object.entries(samples)) {
    it(`in ${name}`, async () => {
      const root = await mount(
        labels
          .map(markup)
          .slice(name === 'a dialog' ? -1 : 0)
          .join(''),
        'platinum',
      );
      await settle();
      const shot = await screenshot();
      for (const host of root.$$(':scope > :not(p), :scope > p > *'))
        expect(coloursOfText(shot, textOf(host)).size, host.outerHTML).to.equal(2);
    });
  }
});
