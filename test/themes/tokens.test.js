import { addTranslation } from 'aqua-elements';
import { ramps } from '../../src/themes/palettes.ts';
import { click, hover, itWithDevtools, under } from '../support/input.js';
import { box, expect, mount, part, settle, themes } from '../support/page.js';
import { colourfulness, countDifferent, screenshot } from '../support/pixels.js';

const button = '<aqua-button default>OK</aqua-button>';
const width = (element) => box(element).width;
const pixelOf = async (element, x, y) =>
  (await screenshot()).at(Math.round(box(element).x) + x, Math.round(box(element).y) + y);

function contrastWithWhite(pixel) {
  const [r, g, b] = pixel.map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 1.05 / (0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
}

describe('themes', () => {
  it('nest, and apply to the element that names one', async () => {
    const root = await mount(
      `${button}<p data-aqua-theme="aqua">${button}<aqua-button data-aqua-theme="platinum">OK</aqua-button></p>`,
      'platinum',
    );
    expect(root.$$('aqua-button').map(width)).to.eql([58, 69, 58]);
  });

  it('work inside a shadow root, and around a slot', async () => {
    const host = (await mount('<div></div>')).$('div');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p data-aqua-theme="platinum"><slot></slot></p>';
    host.innerHTML = button;
    expect(width(host.firstChild)).to.equal(58);
    host.shadowRoot.firstChild.insertAdjacentHTML('beforeend', button);
    expect(width(host.shadowRoot.querySelector('aqua-button'))).to.equal(58);
  });

  it("leave the page's own elements alone", async () => {
    const root = await mount('<p>Text</p>', 'platinum');
    expect(getComputedStyle(root.$('p')).fontFamily).to.equal(getComputedStyle(document.documentElement).fontFamily);
  });

  it('define the seven font roles', async () => {
    const roles = ['system', 'system-emphasized', 'small', 'small-emphasized', 'application', 'label', 'mini'];
    const root = await mount(roles.map((role) => `<p style="font:var(--aqua-font-${role})">a</p>`).join(''));
    const fonts = root.$$('p').map((line) => `${getComputedStyle(line).fontWeight} ${getComputedStyle(line).fontSize}`);
    expect(fonts).to.eql(['400 13px', '700 13px', '400 11px', '700 11px', '400 13px', '400 10px', '400 9px']);
  });

  it("take a page's accent through one property", async () => {
    const root = await mount(`<div style="--aqua-accent-color:crimson"><p data-aqua-theme="aqua">${button}</p></div>`);
    const [red, , blue] = await pixelOf(root.$('aqua-button'), 16, 9);
    expect(red).to.be.above(blue + 40);
  });

  it('lose their colour when inactive', async () => {
    const root = await mount(
      '<aqua-window inactive><aqua-tabs><aqua-tab label="One"></aqua-tab></aqua-tabs></aqua-window>',
    );
    const shot = await screenshot();
    expect(colourfulness(shot, part(root.$('aqua-tabs'), 'tab'), 8, 12)).to.be.below(3);
    expect(colourfulness(shot, root.$('aqua-window'), 15, 9)).to.be.below(3);
  });

  it('keep a highlighted item legible in every Platinum accent, and in a light one of the page', async () => {
    const root = await mount('<aqua-menu label="M"><aqua-menu-item>Item</aqua-menu-item></aqua-menu>', 'platinum');
    await click(part(root.$('aqua-menu'), 'title'));
    await hover(root.$('aqua-menu-item'));
    const seen = new Set();
    for (const accent of [...Object.keys(ramps), 'own']) {
      root.dataset.aquaAccent = accent;
      if (accent === 'own') root.style.setProperty('--aqua-accent-color', 'yellow');
      const pixel = await pixelOf(root.$('aqua-menu-item'), 6, 8);
      expect(contrastWithWhite(pixel), accent).to.be.at.least(4.5);
      seen.add(String(pixel));
    }
    expect(seen.size).to.equal(21);
  });

  itWithDevtools('media emulation', 'keep states apart in forced colours', () =>
    under({ 'forced-colors': 'active', 'prefers-reduced-motion': 'reduce' }, async () => {
      for (const theme of themes) {
        const root = await mount('<aqua-button>OK</aqua-button>', theme);
        const plain = await screenshot();
        for (const state of ['default', 'disabled']) {
          root.$('aqua-button')[state] = true;
          expect(countDifferent(plain, await screenshot()), `${state} in ${theme}`).to.be.above(40);
          root.$('aqua-button')[state] = false;
        }
        root.hidden = true;
      }
    }),
  );
});

describe('built-in words', () => {
  it('follow the nearest lang, falling back from region to language', async () => {
    addTranslation('eo', { Help: 'Helpo' });
    const root = await mount('<p lang="eo-XX"><aqua-button help></aqua-button></p><aqua-button help></aqua-button>');
    await settle();
    expect(root.$$('aqua-button').map((help) => part(help, 'button').ariaLabel)).to.eql(['Helpo', 'Help']);
    expect(() => addTranslation('eo')).to.throw(TypeError, 'an object of phrases');
  });
});
