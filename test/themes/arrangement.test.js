/** Where the themes put the same parts in different places, as Mac OS X 10.2 and Mac OS 9 do. */
import { buttonIn, fileDialog, memoryFolder } from '../app/scene.js';
import { click, press } from '../support/input.js';
import { box, expect, inner, isShown, mount, part, parts, record, settle } from '../support/page.js';
import { expectMap, screenshot } from '../support/pixels.js';

async function dialogFor(mode, theme) {
  const root = await mount(`<aqua-file-dialog mode="${mode}"></aqua-file-dialog>`, theme);
  root.firstChild.root = memoryFolder(`arranged ${mode} ${theme}`);
  void root.firstChild.show();
  return fileDialog();
}

async function sortedTable(theme, rows = 20) {
  const table = (await mount('<aqua-table style="width:300px;height:120px"></aqua-table>', theme)).firstChild;
  table.columns = [{ key: 'name', label: '' }];
  table.sort = { key: 'name', direction: 'ascending' };
  table.items = Array.from({ length: rows }, () => ({ name: '' }));
  await settle();
  await settle();
  return table;
}

function cornerOf(table) {
  const { x, y } = box(part(table, 'scroll-bar'));
  return [x + 8, y + 9];
}

describe('the file dialog', () => {
  it('has its buttons below the browser in Aqua', async () => {
    const dialog = await dialogFor('open', 'aqua');
    expect(box(buttonIn(dialog, 'Cancel')).top).to.be.above(box(inner(dialog, 'aqua-column-browser')).bottom);
  });

  it('stacks them beside it in Platinum, 11 pixels apart', async () => {
    const dialog = await dialogFor('open', 'platinum');
    const [cancel, open] = ['Cancel', 'Open'].map((name) => box(buttonIn(dialog, name)));
    expect(cancel.left).to.be.above(box(inner(dialog, 'aqua-column-browser')).right);
    expect([open.left, open.width, open.top - cancel.bottom]).to.eql([cancel.left, cancel.width, 11]);
  });

  it('has a name field that ends with the disclosure button', async () => {
    const dialog = await dialogFor('save', 'aqua');
    const field = part(inner(dialog, '#name'), 'field');
    expect(box(field).right).to.be.closeTo(box(inner(dialog, 'aqua-disclosure')).right, 1);
  });
});

describe('the colour panel', () => {
  for (const [theme, side, edge] of [
    ['aqua', 'left', 'right'],
    ['platinum', 'top', 'bottom'],
  ]) {
    it(`has one brightness slider in ${theme}, at the wheel’s ${edge}`, async () => {
      const panel = (await mount('<aqua-color-panel open value="#f00"></aqua-color-panel>', theme)).firstChild;
      const sliders = [...panel.shadowRoot.querySelectorAll('[aria-label=Brightness]')].filter(isShown);
      expect(sliders).to.have.length(1);
      expect(box(sliders[0])[side]).to.be.above(box(part(panel, 'wheel'))[edge]);
      sliders[0].focus();
      await press('Home');
      expect(panel.value).to.equal('#000000');
    });
  }
});

describe('the sort mark', () => {
  it('is above the scroll bar in Platinum, where a click reverses the order', async () => {
    const table = await sortedTable('platinum');
    const sorts = record(table, 'aqua-sort', ({ detail }) => detail.direction);
    const mark = ['ccc45ccc', 'cccbbccc', 'cc4220cc', 'ccbbbbcc', 'c421110c', 'cbbbbbbc', '42111110'];
    const shot = await screenshot();
    expectMap(shot, part(table, 'scroll-bar'), [4, 6], mark.join(' '));
    expectMap(shot, part(table, 'header'), [-11, 6, 'right'], '8888888 8888888 8888888');
    await click(cornerOf(table));
    expect(sorts).to.eql(['descending']);
    expectMap(await screenshot(), part(table, 'scroll-bar'), [4, 6], mark.toReversed().join(' '));
  });

  it('is not there in Aqua, whose corner does nothing', async () => {
    const table = await sortedTable('aqua');
    await click(cornerOf(table));
    expect(table.sort.direction).to.equal('ascending');
  });
});

describe('icons', () => {
  for (const [theme, size, pitch] of [
    ['aqua', 64, 160],
    ['platinum', 32, 128],
  ]) {
    it(`of ${size} pixels stand ${pitch} apart in ${theme}`, async () => {
      const root = await mount(
        `<aqua-icon-view style="width:500px;--aqua-icon-size:${size}px"></aqua-icon-view>`,
        theme,
      );
      root.firstChild.items = [{ name: 'A' }, { name: 'B' }];
      await settle();
      const [first, second] = parts(root.firstChild, 'item').map(box);
      expect(second.left - first.left).to.equal(pitch);
    });
  }
});
