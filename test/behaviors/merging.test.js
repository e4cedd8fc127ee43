import { mergeLists } from '../../src/behaviors/storage/merge.ts';
import { drag, pointOf, press } from '../support/input.js';
import { expect, settle, until } from '../support/page.js';
import { fc, holds } from '../support/property.js';
import { editor, menuOf } from '../app/scene.js';
import { scene, titleOf, window } from '../windows/scene.js';

const list = fc.shuffledSubarray([...'abcdefg']);
const withRepeats = fc.array(fc.constantFrom('a', 'b', 'space'));

describe('merging lists', () => {
  it('gives the list of the only side that has changed', () =>
    holds(withRepeats, withRepeats, (base, changed) => {
      expect([mergeLists(base, changed, base), mergeLists(base, base, changed)]).to.eql([changed, changed]);
    }));

  it('keeps what either side added or both kept, once, and nothing that we removed', () =>
    holds(list, list, list, (base, ours, theirs) => {
      const merged = mergeLists(base, ours, theirs);
      const added = [...ours, ...theirs].filter((word) => !base.includes(word));
      expect(merged).to.include.members([...added, ...ours.filter((word) => theirs.includes(word))]);
      expect(merged.filter((word) => base.includes(word) && !ours.includes(word))).to.eql([]);
      expect(new Set(merged).size).to.equal(merged.length);
    }));
});

// Two desktops that were loaded before either wrote are what two tabs are to local storage.
describe('two that share a storage-key', () => {
  const stored = () => JSON.parse(localStorage.shared);
  afterEach(() => localStorage.clear());

  async function two(content) {
    const first = await scene(content, 'platinum', 'storage-key="shared"');
    first.root.hidden = true;
    const second = await scene(content, 'platinum', 'storage-key="shared"');
    const turnTo = async (tab) => {
      for (const each of [first, second]) each.root.hidden = each !== tab;
      await settle();
    };
    await turnTo(first);
    return { first, second, turnTo };
  }

  it('keep one’s move and the other’s zoom of a window, and the later of two places whole', async () => {
    const { first, second, turnTo } = await two(window('a', 'x="20" y="40"'));
    await drag(titleOf(first.a), pointOf(titleOf(first.a), 15, 25));
    await turnTo(second);
    second.a.zoom();
    expect(stored().windows.a).to.include({ x: 35, y: 65, zoomed: true });
    second.a.zoom();
    await settle();
    await drag(titleOf(second.a), pointOf(titleOf(second.a), 50, 0));
    expect(stored().windows.a).to.include({ x: 70, y: 40, zoomed: false });
  });

  it('keep both changes to a toolbar', async () => {
    const items = ['A', 'B', 'C', 'D'].map(
      (name) => `<aqua-toolbar-item label="${name}" ${name === 'D' ? 'optional' : ''}></aqua-toolbar-item>`,
    );
    const { first, second } = await two(
      window('a', '', `<aqua-toolbar id="tools" slot="toolbar">${items.join('')}</aqua-toolbar>`),
    );
    Object.assign(first.tools, { items: ['A', 'C'], display: 'text' }).toggle();
    second.tools.toggle();
    expect(stored().toolbars.tools).to.eql({ items: ['A', 'C'], display: 'text', collapsed: true });
    Object.assign(second.tools, { items: ['A', 'B', 'C', 'D'] }).toggle();
    expect(stored().toolbars.tools).to.eql({ items: ['A', 'C', 'D'], display: 'text', collapsed: false });
  });

  it('keep both moves in a Dock', async () => {
    const tiles = [...'ABCD'].map(
      (name) => `<aqua-dock-item id="${name}" app="${name}" label="${name}"></aqua-dock-item>`,
    );
    const { first, second, turnTo } = await two(`<aqua-dock id="dock">${tiles.join('')}</aqua-dock>`);
    first.A.focus();
    await press('Alt+ArrowRight');
    await turnTo(second);
    second.C.focus();
    await press('Alt+ArrowRight');
    expect(stored().docks.dock.order.join('')).to.equal('BADC');
  });

  it('keep a drawer’s size when the other opens it', async () => {
    const { first, second } = await two(
      window('a', '', '<aqua-drawer id="drawer" slot="drawer" label="D"></aqua-drawer>'),
    );
    first.drawer.extent = 130;
    void first.drawer.show();
    first.drawer.close();
    void second.drawer.show();
    await until(() => stored().drawers.drawer.open);
    expect(stored().drawers.drawer.extent).to.equal(130);
  });

  it('list each other’s recent documents, and do not bring back what was cleared', async () => {
    const files = { 'a.txt': '', 'b.txt': '', 'c.txt': '' };
    const options = { attributes: 'storage-key="shared"' };
    const first = await editor(files, options);
    first.root.hidden = true;
    const second = await editor(files, options);
    const recentIs = (paths) => until(() => localStorage.shared && String(stored().apps.Editor.recent) === paths);
    await first.open('a.txt');
    await recentIs('/a.txt');
    await second.open('b.txt');
    await recentIs('/b.txt,/a.txt');
    await settle();
    const items = [...menuOf(second.app, 'Open Recent').querySelectorAll('aqua-menu-item')];
    expect(items.map(({ text }) => text)).to.eql(['b.txt', 'a.txt', 'Clear Menu']);
    items.at(-1).click();
    await first.open('c.txt');
    await recentIs('/c.txt');
  });
});
