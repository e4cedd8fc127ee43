import { elementSuite } from '../support/element-suite.js';
import { click, hover, mouseDown, mouseUp, pointOf, press, type } from '../support/input.js';
import {
  box,
  expect,
  expectFocus,
  focused,
  mount,
  part,
  parts,
  record,
  settle,
  themes,
  until,
  wait,
} from '../support/page.js';

const units = `<aqua-option value="in">Inches</aqua-option><aqua-option value="cm">Centimeters</aqua-option><aqua-separator></aqua-separator>
  <aqua-option value="px" selected>Pixels</aqua-option><aqua-option value="pc" disabled>Picas</aqua-option>`;
const popup = (attributes = '', options = units) =>
  `<aqua-popup-button label="Units:" style="margin-top:100px" ${attributes}>${options}</aqua-popup-button>`;
const commands = '<aqua-menu-item slot="SLOT">Rename</aqua-menu-item>';
const open = (element) => void element.show();

elementSuite('aqua-popup-button', popup().replace(/style=".*?"/, ''), {
  states: { open, disabled: popup('disabled') },
  metrics: [
    { gel: { height: 20 }, bevel: { height: 20 } },
    { markup: popup('size="small"'), gel: { height: 17 }, bevel: { height: 18 } },
  ],
});
elementSuite('aqua-option', popup().replace(/style=".*?"/, ''));
elementSuite(
  'aqua-popdown-button',
  `<aqua-popdown-button label="Palette">${commands.replace('SLOT', '')}</aqua-popdown-button>`,
  {
    states: { open },
    metrics: [{ gel: { height: 20 }, bevel: { height: 20 } }],
  },
);
elementSuite('aqua-placard', `<aqua-placard label="100%">${commands.replace('SLOT', 'menu')}</aqua-placard>`, {
  states: { open, plain: '<aqua-placard>Page 3</aqua-placard>' },
  metrics: [{ gel: { height: 15 }, bevel: { height: 16 } }],
});

const scene = async (...rest) => (await mount(...rest)).$('aqua-popup-button');

describe('<aqua-popup-button>', () => {
  for (const theme of themes) {
    it(`opens with the current item, checked, over the button in ${theme}`, async () => {
      const select = await scene(popup(), theme);
      await click(part(select, 'button'));
      const row = parts(select, 'option')[2];
      expect([select.open, row.dataset.mark, focused() === row]).to.eql([true, 'check', true]);
      expect(pointOf(row)[1]).to.be.closeTo(pointOf(part(select, 'button'))[1], 1);
    });
  }

  it('chooses by press, drag and release', async () => {
    const select = await scene(popup());
    const events = record(select, 'input change', () => select.value);
    await mouseDown(part(select, 'button'));
    await hover(parts(select, 'option')[0]);
    await mouseUp();
    await until(() => !select.open);
    expect(events).to.eql(['in', 'in']);
    expectFocus(select);
  });

  it('chooses by keyboard, and Escape changes nothing', async () => {
    const select = await scene(popup());
    select.focus();
    await press('Space', 'ArrowUp', 'Escape');
    expect(select.value).to.equal('px');
    await press('Enter', 'ArrowUp', 'Enter');
    await until(() => select.value === 'cm');
    await wait(1000);
    await type('pic');
    expect(select.value).to.equal('px');
  });

  it('is as wide as its longest item, whichever is chosen', async () => {
    const select = await scene(popup());
    const { width } = box(select);
    select.value = 'cm';
    await settle();
    expect(box(select).width).to.equal(width);
    select.firstChild.firstChild.data = 'Inches, of the old sort';
    await settle();
    expect(box(select).width).to.be.above(width + 30);
  });

  it('keeps a value until options arrive, and when they are replaced', async () => {
    const select = await scene(popup('', ''));
    const events = record(select, 'change');
    select.value = 'cm';
    for (let round = 0; round < 2; round++) {
      await wait(0);
      select.innerHTML = units;
      expect(select.value).to.equal('cm');
    }
    select.options[0].selected = true;
    expect([select.value, events]).to.eql(['in', []]);
  });

  it('has 2,000 options without rows while closed, and opens at the chosen one', async () => {
    const select = await scene(
      popup(
        'value="N1500"',
        Array.from({ length: 2000 }, (_, index) => `<aqua-option>N${index}</aqua-option>`).join(''),
      ),
    );
    expect(parts(select, 'option').length).to.equal(0);
    // By key, since on a slow machine a click would last long enough to close the menu again.
    select.focus();
    await press('Space');
    await settle();
    expect([focused().role, focused().textContent.trim()]).to.eql(['option', 'N1500']);
    expect(pointOf(focused())[1]).to.be.closeTo(pointOf(part(select, 'button'))[1], 1);
    await press('End');
    await settle();
    expect(box(focused()).bottom).to.be.within(innerHeight - 40, innerHeight);
    await press('Enter');
    await until(() => select.value === 'N1999');
  });
});

describe('the ARIA menu button pattern', () => {
  const markup =
    '<aqua-popdown-button label="Go"><aqua-menu-item>First</aqua-menu-item><aqua-menu-item>Last</aqua-menu-item></aqua-popdown-button>';
  for (const [key, item] of [
    ['Enter', 'First'],
    ['Space', 'First'],
    ['ArrowDown', 'First'],
    ['ArrowUp', 'Last'],
  ]) {
    it(`${key} opens it on ${item}, and Escape returns to the button`, async () => {
      const button = (await mount(markup)).$('aqua-popdown-button');
      button.focus();
      await press(key);
      expect([document.activeElement.textContent, part(button, 'button').ariaExpanded]).to.eql([item, 'true']);
      await press('Escape');
      expectFocus(part(button, 'button'));
    });
  }
});
