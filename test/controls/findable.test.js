/** Links, find-in-page and validation lead into a closed disclosure or another tab. */
import { click, engine, press, skipBecause } from '../support/input.js';
import { box, expect, expectFocus, isShown, mount, part, record, settle, themes, until } from '../support/page.js';

const hiders = {
  'a disclosure': (content) => `<aqua-disclosure label="More">${content}</aqua-disclosure>`,
  'a tab': (content) =>
    `<aqua-tabs><aqua-tab label="A">a</aqua-tab><aqua-tab label="B">${content}</aqua-tab></aqua-tabs>`,
  'both, nested': (content) => hiders['a tab'](hiders['a disclosure'](content)),
};

afterEach(() => location.hash && (location.hash = ''));

for (const [name, around] of Object.entries(hiders)) {
  describe(`content in ${name}`, () => {
    it('is shown by a link, again after it was put away, and scrolled to', async () => {
      const root = await mount(
        `<a href="#inside">Go</a>${around('<p id="inside" style="margin-top:2000px">Text</p>')}`,
      );
      for (let round = 0; round < 2; round++) {
        expect(isShown(root.$('p'))).to.equal(false);
        await click(root.$('a'));
        await until(() => isShown(root.$('p')) && box(root.$('p')).top < innerHeight);
        root.$('aqua-disclosure')?.close();
        root.$('aqua-tabs')?.setAttribute('value', 'A');
        scrollTo(0, 0);
        await settle();
      }
    });

    it('is shown on arrival at its address', async () => {
      const markup = around('<p id="inside">Text</p>');
      const address = `/test/support/form-page.html?${new URLSearchParams({ markup })}#inside`;
      const frame = (await mount(`<iframe src="${address}"></iframe>`)).firstChild;
      await until(() => frame.contentDocument.querySelector('p')?.checkVisibility());
    });

    it('is shown by a search for its words', async () => {
      if (engine !== 'chromium') skipBecause('only Chromium searches for a text fragment within the page');
      const root = await mount(`<a href="#:~:text=marzipan">Go</a>${around('<p>Some marzipan</p>')}`);
      await click(root.$('a'));
      await until(() => isShown(root.$('p')));
    });

    for (const field of ['<input id="f" required>', '<aqua-text-field id="f" required></aqua-text-field>']) {
      it(`is shown when ${field.split(' ')[0]}> is reported, and not when it is only checked`, async () => {
        const root = await mount(`<form>${around(field)}<button>Send</button></form>`);
        root.$('form').checkValidity();
        await settle();
        expect(isShown(root.$('#f'))).to.equal(false);
        await click(root.$('button'));
        await settle();
        expect(isShown(root.$('#f'))).to.equal(true);
        expectFocus(root.$('#f'));
        await press('a');
      });
    }
  });
}

describe('tabs', () => {
  it('go to the first invalid field alone, and tell of it once', async () => {
    const root = await mount(`<form><aqua-tabs value="C">
      ${['A', 'B', 'C'].map((label) => `<aqua-tab label="${label}"><input required></aqua-tab>`).join('')}</aqua-tabs></form>`);
    const changes = record(root, 'change', ({ target }) => target.value);
    root.$('form').reportValidity();
    await settle();
    expect([changes, root.$$('input').map(isShown)]).to.eql([['A'], [true, false, false]]);
    await press('a');
  });

  it('show the tab that a link names, unless it is disabled', async () => {
    const root = await mount(`<aqua-tabs><aqua-tab label="A"></aqua-tab><aqua-tab id="b" label="B"></aqua-tab>
      <aqua-tab label="C" disabled><p id="c">Text</p></aqua-tab></aqua-tabs>`);
    location.hash = 'b';
    await until(() => root.firstChild.value === 'B');
    location.hash = 'c';
    await settle();
    expect(root.firstChild.value).to.equal('B');
  });

  const many = ['General', 'Appearance', 'Accounts', 'Advanced'].map(
    (label) => `<aqua-tab label="${label}">x</aqua-tab>`,
  );
  const overflow = (list) => Math.max(list.scrollWidth - list.clientWidth, list.scrollHeight - list.clientHeight);

  for (const theme of themes) {
    it(`ask for the room that their row needs, on any side, in ${theme}`, async () => {
      const group = (side) => `<aqua-tabs side="${side}" style="width:fit-content">${many.join('')}</aqua-tabs>`;
      const root = await mount(['top', 'bottom', 'left', 'right'].map(group).join(''), theme);
      for (const tabs of root.children) expect(overflow(part(tabs, 'tab-list')), tabs.side).to.be.below(2);
    });
  }

  it('still shrink in a narrow flex row or grid', async () => {
    const place = (display) =>
      `<div style="display:${display};width:150px"><aqua-tabs>${many.join('')}</aqua-tabs></div>`;
    const root = await mount(place('flex') + place('grid'));
    expect(root.$$('aqua-tabs').map((tabs) => box(tabs).width)).to.eql([150, 150]);
  });
});
