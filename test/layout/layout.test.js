import { elementSuite } from '../support/element-suite.js';
import { click } from '../support/input.js';
import { box, expect, mount, part, settle } from '../support/page.js';

const switched = `<aqua-group-box><aqua-checkbox slot="label" name="on">Use a server</aqua-checkbox>
  <aqua-text-field name="host" label="Host:" required></aqua-text-field><input name="port" aria-label="Port" value="1">
  <input name="off" aria-label="Off" disabled><aqua-text>Words</aqua-text></aqua-group-box>`;
const grid = `<aqua-form-grid><aqua-text-field label="Name:"></aqua-text-field><label for="p">A longer label:</label>
  <aqua-popup-button id="p"><aqua-option>One</aqua-option></aqua-popup-button><aqua-checkbox>A</aqua-checkbox><aqua-checkbox>B</aqua-checkbox></aqua-form-grid>`;

elementSuite('aqua-group-box', '<aqua-group-box label="Title">Text</aqua-group-box>', {
  states: { 'switched off': switched, untitled: '<aqua-group-box secondary>Text</aqua-group-box>' },
});
elementSuite('aqua-text', '<aqua-text font="small">Text</aqua-text>', {
  states: { dimmed: '<aqua-text dimmed>Text</aqua-text>' },
  metrics: [{ markup: '<aqua-text>Text</aqua-text>', gel: { height: 16 }, bevel: { height: 16 } }],
});
elementSuite('aqua-window-header', '<aqua-window-header>3 items</aqua-window-header>', {
  metrics: [{ bevel: { height: 21 } }],
});
elementSuite('aqua-form-grid', grid);

describe('<aqua-group-box>', () => {
  it('disables its contents while its checkbox is off, and gives each its own state back', async () => {
    const root = await mount(`<form>${switched}</form>`);
    const state = () => [[...new FormData(root.$('form')).keys()].join(), root.$('form').checkValidity()];
    expect(state()).to.eql(['', true]);
    await click(root.$('aqua-checkbox'));
    expect(state()).to.eql(['on,host,port', false]);
    root.$('aqua-checkbox').checked = false;
    root.$('aqua-group-box').insertAdjacentHTML('beforeend', '<aqua-checkbox name="late" checked></aqua-checkbox>');
    await settle();
    expect(state()).to.eql(['', true]);
  });

  it('dims a placard, with or without a menu', async () => {
    const root = await mount(`<aqua-group-box disabled><aqua-placard label="100%"></aqua-placard>
      <aqua-placard label="Zoom"><aqua-menu-item slot="menu">In</aqua-menu-item></aqua-placard></aqua-group-box>`);
    const placards = [...root.firstChild.children];
    expect(placards.map((placard) => part(placard, 'button').ariaDisabled)).to.eql(['true', 'true']);
  });
});

describe('<aqua-form-grid>', () => {
  function textBox(element) {
    const range = new Range();
    range.selectNodeContents(element);
    return range.getBoundingClientRect();
  }

  for (const [theme, colon, gap, pitch] of [
    ['aqua', 8, 12, 22],
    ['platinum', 5, 6, 18],
  ]) {
    it(`aligns labels and keeps the spacing of ${theme}`, async () => {
      const root = await mount(grid, theme);
      const [field, label, popup, first, second] = root.firstChild.children;
      expect(textBox(part(field, 'label')).right).to.be.closeTo(textBox(label).right, 0.6);
      expect(box(popup).left - textBox(label).right).to.be.closeTo(colon, 0.6);
      expect(box(part(field, 'field')).left).to.equal(box(first).left);
      expect(textBox(label).bottom).to.be.closeTo(
        textBox(popup.shadowRoot.querySelector('.current > span')).bottom,
        0.6,
      );
      expect([box(popup).top - box(field).bottom, box(second).top - box(first).top]).to.eql([gap, pitch]);
    });
  }
});
