/** A theme is chosen by style queries, which WebKit can lose under a slot when only part of the page is restyled. */
import { click, hover, mouseDown, mouseUp } from '../support/input.js';
import { box, expect, mount, settle } from '../support/page.js';

const disturbances = {
  hovered: (button) => hover(button),
  pressed: (button) => mouseDown(button),
  released: () => mouseUp(),
  left: () => hover([700, 500]),
  focused: (button) => button.focus(),
  blurred: (button) => button.blur(),
  restyled: (button) => (button.style.color = 'red'),
  disabled: (button) => (button.disabled = true),
};

function inOwnSlot(root) {
  root.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
}

const places = {
  'a window': [(content) => `<aqua-window>${content}</aqua-window>`],
  'a dialog': [(content) => `<aqua-dialog open label="D">${content}</aqua-dialog>`],
  "the page's own slot": [(content) => `<div>${content}</div>`, inOwnSlot],
  'an element with no box': [(content) => `<div style="display:contents">${content}</div>`],
};

for (const [place, [around, prepare]] of Object.entries(places)) {
  it(`a button keeps its theme in ${place}`, async () => {
    const root = await mount(around('<aqua-button>OK</aqua-button>'), 'platinum');
    const button = root.$('aqua-button');
    prepare?.(root);
    for (const [name, disturb] of Object.entries(disturbances)) {
      await disturb(button);
      await settle();
      expect(box(button).width, name).to.equal(58);
    }
  });
}

it('a small button stays small in a window', async () => {
  const button = (await mount('<aqua-window><aqua-button size="small">OK</aqua-button></aqua-window>')).$(
    'aqua-button',
  );
  await click(button);
  expect(box(button).height).to.equal(17);
});
