import { dragSource, dropTarget } from 'aqua-elements';
import {
  click,
  drag,
  drive,
  holding,
  hover,
  itWithDevtools,
  mouseDown,
  mouseUp,
  pointOf,
  press,
  touch,
} from '../support/input.js';
import { expect, inner, mount, record, settle, until, wait } from '../support/page.js';
import { drop } from '../support/transfer.js';
import { columns, command, nameIn, named, row } from './scene.js';

async function scene() {
  const root =
    await mount(`<aqua-table id="from" multiple draggable-items style="height:120px;width:300px"></aqua-table>
    <aqua-list id="to"></aqua-list><p id="own" tabindex="0">Own element</p><aqua-dock><aqua-dock-item id="trash" trash label="Trash"></aqua-dock-item></aqua-dock>`);
  const [from, to, own, trash] = ['#from', '#to', '#own', '#trash'].map(root.$);
  Object.assign(from, {
    columns,
    items: [...named('apple', 'stone'), { id: 'box', name: 'box', children: [] }],
    accepts: (_, target) => !!target,
  });
  to.accepts = (item) => item.name !== 'stone';
  trash.accepts = () => true;
  await settle();
  const drops = record(
    root,
    'aqua-drop',
    ({ target, detail }) =>
      `${detail.effect} ${detail.items.map(({ name }) => name)} to ${detail.target?.name ?? target.id}`,
  );
  return { root, from, to, own, trash, drops, image: () => inner(from, '.drag-image') };
}

const isLit = (element) => element.matches(':state(drop-target)');

describe('drag and drop', () => {
  it('gives the same details on a view and on a tile of the Dock', async () => {
    const { root, from, to, trash } = await scene();
    const details = record(root, 'aqua-drop', ({ detail }) => detail);
    for (const target of [to, trash]) await drag(nameIn(from, 0), target);
    expect(details.map(({ index }) => index)).to.eql([0, -1]);
    expect(details[1]).to.have.all.keys(Object.keys(details[0]));
  });

  it('starts after 3 px, with a translucent image', async () => {
    const { from, image } = await scene();
    const start = pointOf(nameIn(from, 0));
    await mouseDown(start);
    await hover(pointOf(start, 2, 0));
    expect(image() === null).to.equal(true);
    await hover(pointOf(start, 3, 0));
    expect([image().textContent.trim(), getComputedStyle(image()).opacity]).to.eql(['apple', '0.6']);
  });

  it('moves within a container and to the Trash, copies between, and copies with Option at the drop', async () => {
    const { from, to, trash, drops } = await scene();
    await drag(nameIn(from, 0), row(from, 2));
    await drag(nameIn(from, 0), to);
    await drag(nameIn(from, 0), trash);
    await mouseDown(nameIn(from, 0));
    await hover(row(from, 2), 3);
    await holding('Alt', mouseUp);
    from.container = to.container = 'disk';
    await drag(nameIn(from, 0), to);
    expect(drops).to.eql([
      'move apple to box',
      'copy apple to to',
      'move apple to trash',
      'copy apple to box',
      'move apple to to',
    ]);
  });

  it('lights only a destination that takes every item, and zooms back from one that does not', async () => {
    const { from, to, drops, image } = await scene();
    await mouseDown(nameIn(from, 0));
    await hover(to, 3);
    expect(isLit(to)).to.equal(true);
    await press('Escape');
    await mouseUp();
    await until(() => !image());
    await holding(command, () => click(row(from, 1)));
    await mouseDown(nameIn(from, 0));
    await hover(to, 3);
    expect(isLit(to)).to.equal(false);
    const leaving = image();
    await mouseUp();
    expect([drops, leaving.getAnimations().length || +!leaving.isConnected]).to.eql([[], 1]);
  });

  it('does not drop a folder into itself', async () => {
    const { from, drops } = await scene();
    await drag(nameIn(from, 2), pointOf(row(from, 2), 30, 0));
    expect(drops).to.eql([]);
  });

  it('has a keyboard way', async () => {
    const { from, to, drops } = await scene();
    await click(row(from, 0));
    await press('Alt+Enter', 'End', 'Enter', 'Home', 'Alt+Enter', 'Tab', 'Tab');
    expect(isLit(to)).to.equal(true);
    await press('Enter');
    expect(drops).to.eql(['move apple to box', 'copy apple to to']);
  });

  itWithDevtools('touch input', 'works by touch, after a short hold', async () => {
    const { from, to, drops } = await scene();
    const start = pointOf(nameIn(from, 0));
    await touch('Start', start);
    await wait(350);
    for (const point of [pointOf(start, 0, 30), pointOf(start, 0, 60), to]) await touch('Move', point);
    await touch('End');
    await until(() => drops.length);
    expect(drops).to.eql(['copy apple to to']);
  });

  it('takes files from the operating system', async () => {
    const { to, drops } = await scene();
    drop(to, [new File([''], 'a.txt'), new File([''], 'b.txt')]);
    drop(to, new File([''], 'stone'));
    expect(drops).to.eql(['copy a.txt,b.txt to to']);
  });

  it("is offered to a page's own elements", async () => {
    const { from, to, own, drops } = await scene();
    const taken = [];
    dragSource(own, { items: () => named('mine') });
    const stop = dropTarget(own, { accepts: () => true, drop: ({ items }) => taken.push(items[0].name) });
    await drag(own, to);
    await drive(['move', ...pointOf(nameIn(from, 1))], ['down'], ['move', ...pointOf(own), 3]);
    expect(own.hasAttribute('data-aqua-drop-target')).to.equal(true);
    await mouseUp();
    stop();
    await drag(nameIn(from, 0), own);
    expect([drops, taken]).to.eql([['copy mine to to'], ['stone']]);
    expect(() => dropTarget(own, {})).to.throw(TypeError, '`accepts` and `drop`');
  });
});
