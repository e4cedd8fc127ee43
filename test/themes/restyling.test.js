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

function inClosedTree(root) {
  const button = root.$('aqua-button');
  const boxless = Object.assign(document.createElement('div'), { style: 'display:contents' });
  boxless.append(button);
  root.firstChild.attachShadow({ mode: 'closed' }).append(boxless);
}

const places = {
  'a window': [(content) => `<aqua-window>${content}</aqua-window>`],
  'a dialog': [(content) => `<aqua-dialog open label="D">${content}</aqua-dialog>`],
  "the page's own slot": [(content) => `<div>${content}</div>`, inOwnSlot],
  'a closed shadow tree': [(content) => `<div>${content}</div>`, inClosedTree],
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

it('a button has its theme as soon as it is put in a window that is already drawn', async () => {
  const window = (await mount('<aqua-window>Text</aqua-window>', 'platinum')).$('aqua-window');
  await settle();
  const button = window.appendChild(Object.assign(document.createElement('aqua-button'), { textContent: 'OK' }));
  expect(box(button).width).to.equal(58);
});

it('controls that nobody has touched share their listeners for hovering and focus', async () => {
  const root = await mount('<aqua-button>First</aqua-button>');
  const { addEventListener } = EventTarget.prototype;
  const types = [];
  EventTarget.prototype.addEventListener = function (type, ...rest) {
    types.push(type);
    addEventListener.call(this, type, ...rest);
  };
  try {
    root.insertAdjacentHTML('beforeend', '<aqua-button>Second</aqua-button>');
  } finally {
    EventTarget.prototype.addEventListener = addEventListener;
  }
  expect(types.filter((type) => /^(pointer|focus)(over|in|out)$/.test(type))).to.eql([]);
});
