/** Each thing that pops up, inside each thing that could clip it or make it inert. */
import { click, hover, pointOf, press } from '../support/input.js';
import { box, expect, mount, part, parts, record, until } from '../support/page.js';

const options = '<aqua-option>One</aqua-option><aqua-option>Two</aqua-option><aqua-option>Three</aqua-option>';
const lastOption = (element) => parts(element, 'option').at(-1);

const popups = {
  'aqua-popup-button': [
    `<aqua-popup-button>${options}</aqua-popup-button>`,
    (element) => click(part(element, 'button')),
    lastOption,
    'change',
  ],
  'aqua-combo-box': [
    `<aqua-combo-box>${options}</aqua-combo-box>`,
    (element) => click(part(element, 'button')),
    lastOption,
    'change',
  ],
  'aqua-context-menu': [
    '<button id="t">Target</button><aqua-context-menu for="t"><aqua-menu-item>A</aqua-menu-item><aqua-menu-item>B</aqua-menu-item></aqua-context-menu>',
    (element) => click(element.previousSibling, 'right'),
    (element) => element.lastChild,
    'aqua-select',
  ],
  'aqua-help-tag': [
    '<button id="t">Target</button><aqua-help-tag for="t">Words</aqua-help-tag>',
    (element) => hover(element.previousSibling),
    (element) => part(element, 'tag'),
  ],
};

const containers = {
  'a dialog': (content) => `<aqua-dialog id="layer" open label="D"><input>${content}</aqua-dialog>`,
  'a sheet': (content) =>
    `<aqua-window><aqua-sheet id="layer" open label="S"><input>${content}</aqua-sheet></aqua-window>`,
  'a clipped and transformed box': (content) =>
    `<div style="overflow:hidden;height:24px;transform:translate(90px,60px);contain:paint">${content}</div>`,
};

for (const [tag, [markup, open, farPart, event]] of Object.entries(popups)) {
  for (const [place, around] of Object.entries(containers)) {
    it(`<${tag}> works inside ${place}`, async () => {
      const root = await mount(around(markup), 'platinum');
      const [element, layer] = [root.$(tag), root.$('#layer')];
      const closes = layer ? record(layer, 'aqua-close') : [];
      await open(element);
      await until(() => element.open);
      const far = farPart(element);
      const anchor = root.$('#t') ?? element;
      expect(Math.abs(box(far).top - box(anchor).bottom)).to.be.below(60);
      expect(element.contains(document.elementFromPoint(...pointOf(far)))).to.equal(true);
      await press('Escape');
      expect([element.open, closes]).to.eql([false, []]);
      if (!event) return;
      const events = record(root, event);
      await open(element);
      await click(farPart(element));
      await until(() => events.length);
      expect(closes).to.eql([]);
    });
  }
}
