import { elementSuite } from '../support/element-suite.js';
import { formSuite } from '../support/form-suite.js';
import {
  click,
  doubleClick,
  drag,
  holding,
  hover,
  mouseDown,
  mouseUp,
  pointOf,
  press,
  type,
} from '../support/input.js';
import { box, expect, inner, mount, part, parts, record, settle, until } from '../support/page.js';
import { colourfulness, screenshot } from '../support/pixels.js';
import { activeOf, columns, command, nameIn, named, numbered, row, selected, texts, view } from './scene.js';

const options = (tag) => ['a', 'b', 'c'].map((value) => `<${tag} value="${value}">${value}</${tag}>`).join('');
const tree = [{ name: 'Folder', icon: 'folder', children: named('In') }, ...numbered(40)];
const filled = (more) => (element) => {
  Object.assign(element, { items: tree, ...more });
  element.expand?.(tree[0]);
  if (!element.path) element.selectedItems = [tree[0]];
};

elementSuite('aqua-list', `<aqua-list label="Letters:">${options('aqua-option')}</aqua-list>`, {
  virtual: true,
  states: { long: filled() },
  metrics: [
    {
      markup: '<aqua-list style="height:115px"></aqua-list>',
      part: 'field',
      gel: { height: 97 },
      bevel: { height: 110 },
    },
  ],
});
elementSuite('aqua-table', '<aqua-table label="Files"></aqua-table>', {
  virtual: true,
  states: { outline: filled({ columns, sort: { key: 'name' } }) },
});
elementSuite('aqua-icon-view', '<aqua-icon-view label="Files"></aqua-icon-view>', {
  virtual: true,
  states: { filled: filled() },
});
elementSuite('aqua-column-browser', '<aqua-column-browser label="Files"></aqua-column-browser>', {
  states: { filled: filled({ path: [tree[0], tree[0].children[0]] }) },
});

formSuite('A list', {
  ours: (attributes) => `<aqua-list ${attributes}>${options('aqua-option')}</aqua-list>`,
  native: (attributes) => `<select size="4" ${attributes}>${options('option')}</select>`,
  edit: (control) => {
    control.focus();
    return press('End');
  },
  values: [
    ['value', 'b'],
    ['value', 'a'],
    ['value', 'none'],
  ],
  role: 'listbox',
  submits: false,
});

for (const tag of ['aqua-list', 'aqua-table']) {
  describe(`selection in <${tag}>, and the ARIA listbox keys`, () => {
    for (const [keys, result] of [
      ['ArrowDown', '2'],
      ['ArrowUp', '0'],
      ['ArrowUp ArrowUp', '0'],
      ['End', '29'],
      ['Home', '0'],
      ['PageDown', tag === 'aqua-list' ? '12' : '11'],
      ['Shift+ArrowDown Shift+ArrowDown Shift+ArrowUp', '1 2'],
      [`${command}+ArrowDown ${command}+ArrowDown Space`, '1 3'],
      [`${command}+ArrowDown ${command}+ArrowDown Shift+Space`, '1 2 3'],
      ['Space', ''],
      [`${command}+Shift+Home`, '0 1'],
      [
        `${command}+a`,
        numbered(30)
          .map(({ id }) => id)
          .join(' '),
      ],
      ['i t e m Space 2 5', '25'],
    ]) {
      it(keys, async () => {
        const element = await view(tag, numbered(30), 'multiple');
        await click(row(element, 1));
        await press(...keys.split(' '));
        expect(selected(element)).to.equal(result);
        expect(box(activeOf(element)).bottom).to.be.within(box(element).top, box(element).bottom);
      });
    }

    it('goes by click, Shift-click and Command-click, and only by click without `multiple`', async () => {
      for (const [attributes, result] of [
        ['multiple', '1 3 6'],
        ['', '6'],
      ]) {
        const element = await view(tag, numbered(9), attributes);
        await click(row(element, 1));
        await holding('Shift', () => click(row(element, 3)));
        await holding(command, async () => (await click(row(element, 2)), click(row(element, 6))));
        expect(selected(element)).to.equal(result);
        element.remove();
      }
    });

    it('goes by a drag, which scrolls past the edge', async () => {
      const element = await view(tag, numbered(40), 'multiple');
      await mouseDown(row(element, 2));
      await hover([100, box(element).bottom + 60], 3);
      await until(() => element.selectedItems.length === 38);
      await mouseUp();
    });

    it('is lighter without focus, and tells of a double-click', async () => {
      const element = await view(tag, numbered(3));
      const opened = record(element, 'aqua-invoke', ({ detail }) => detail.item.id);
      const colour = async () => colourfulness(await screenshot(), row(element, 1), 200, 9);
      await doubleClick(row(element, 1));
      await press('Enter');
      expect([opened, (await colour()) > 30]).to.eql([[1, 1], true]);
      inner(element, '.scroller').blur();
      expect(await colour()).to.be.below(3);
    });
  });
}

describe('<aqua-list>', () => {
  it('sends every selected value, and shortens long names in the middle', async () => {
    const root = await mount(
      `<form><aqua-list name="n" multiple><aqua-option selected>A very long name that cannot fit.jpg</aqua-option><aqua-option selected value="b">B</aqua-option></aqua-list></form>`,
    );
    const [head, tail] = row(root.$('aqua-list'), 0).querySelectorAll('.words,.tail');
    expect(new FormData(root.firstChild).getAll('n')).to.eql(['A very long name that cannot fit.jpg', 'b']);
    expect([
      head.scrollWidth > head.clientWidth,
      tail.textContent,
      box(tail).right < box(root.$('aqua-list')).right,
    ]).to.eql([true, ' fit.jpg', true]);
  });
});

describe('<aqua-icon-view>', () => {
  it('moves in two directions, and selects by marquee', async () => {
    const element = await view('aqua-icon-view', numbered(8), 'multiple');
    element.style.width = '600px';
    await settle();
    await click(nameIn(element, 0));
    await press('ArrowRight', 'ArrowDown');
    expect(selected(element)).to.equal('5');
    await drag([box(element).left + 147, box(element).top + 4], nameIn(element, 6));
    expect(selected(element)).to.equal('1 2 5 6');
  });

  it('has free positions, changed by drag and by keys', async () => {
    const element = await view(
      'aqua-icon-view',
      [
        { id: 0, name: 'A', x: 150, y: 20 },
        { id: 1, name: 'B', x: 10, y: 30 },
      ],
      'arrangement="free" draggable-items',
    );
    const places = record(element, 'aqua-move', ({ detail }) => detail.places[0]);
    await drag(nameIn(element, 0), pointOf(nameIn(element, 0), 40, 30));
    await press('ArrowLeft', 'Alt+ArrowDown');
    expect(places).to.eql([
      { x: 190, y: 50 },
      { x: 10, y: 40 },
    ]);
    // New data keeps what the user moved, unless it gives the item another place.
    element.items = [{ ...element.items[0] }, { ...element.items[1], y: 100 }];
    await settle();
    expect([0, 1].map((index) => row(element, index).style.top)).to.eql(['50px', '100px']);
  });
});

for (const tag of ['aqua-table', 'aqua-icon-view']) {
  it(`<${tag}> renames in place; Escape cancels, and a refused name stays in the field`, async () => {
    const items = Object.freeze(named('old.txt').map(Object.freeze));
    const element = await view(tag, items, 'renamable');
    const names = record(
      element,
      'aqua-rename',
      (event) => (event.detail.name.includes(':') && event.preventDefault(), event.detail.name),
    );
    await click(nameIn(element, 0));
    await press('Enter', 'x', 'Escape', 'F2');
    await type('new:');
    await press('Enter', 'Backspace', 'Enter');
    await settle();
    expect([names, texts(element)]).to.eql([['new:.txt', 'new.txt'], ['old.txt']]);
  });
}

describe('a million rows', () => {
  const million = numbered(1_000_000);
  const showsLast = (element) =>
    row(element, 999_999) && box(row(element, 999_999)).bottom <= box(part(element, 'field')).bottom + 1;

  for (const tag of ['aqua-list', 'aqua-table', 'aqua-icon-view']) {
    it(`in <${tag}> are all within reach, a screenful at a time`, async () => {
      const element = await view(tag, million, 'multiple');
      element.focus();
      await press('End');
      expect([selected(element), showsLast(element)]).to.eql(['999999', true]);
      await press('Home');
      await settle();
      await drag(part(element, 'scroll-thumb'), pointOf(part(element, 'scroll-thumb'), 0, 300));
      await until(() => showsLast(element));
      element.scrollToIndex(500_000, 'start');
      expect(box(row(element, 500_000)).top - box(element).top).to.be.within(0, 24);
      await press(`${command}+a`);
      expect([
        parts(element, 'item').length < 40,
        parts(element, 'item').every((item) => item.ariaSelected === 'true'),
      ]).to.eql([true, true]);
    });
  }

  it('has a limit, past which it refuses at once', async () => {
    const element = await view('aqua-table', named('kept'));
    expect(() => (element.items = new Array(5_000_001))).to.throw(RangeError, '5000000');
    expect(() => (element.items = 'rows')).to.throw(TypeError, 'an array');
    expect(element.items).to.have.length(1);
  });
});

for (const tag of ['aqua-list', 'aqua-table', 'aqua-icon-view']) {
  it(`<${tag}> starts renaming from code`, async () => {
    const element = await view(tag, named('old'), 'renamable');
    const names = record(element, 'aqua-rename', ({ detail }) => detail.name);
    element.focus();
    element.rename();
    await type('new\n');
    expect(names).to.eql(['new']);
  });
}
