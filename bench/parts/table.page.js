import { painted, stage, wait } from '../page.js';

const columns = ['name', 'kind', 'owner', 'folder', 'size'].map((key) => ({ key, label: key }));

/** Waits for a frame in which a table shows a wanted row. */
async function paintedWith(root, isWanted) {
  for (let frames = 0; frames < 100; frames++) {
    await painted();
    if ([...root.textContent.matchAll(/Letter (\d+)\./g)].some(([, id]) => isWanted(+id))) return;
  }
  throw new Error(`The rows of ${(root.host ?? root).localName} never showed.`);
}

export function steps(library) {
  let items, table;

  return {
    clear() {
      items = table = undefined;
    },

    prepareItems(count) {
      items = Array.from({ length: count }, (_, id) => ({
        id,
        name: `Letter ${id}.`,
        kind: `Kind ${id % 7}`,
        owner: `Owner ${id % 101}`,
        folder: `Folder ${id % 997}`,
        size: `${(id * 37) % 900} kB`,
      }));
    },

    async insertTable() {
      table = library.table(stage, columns, items);
      await paintedWith(table.root, (id) => id === 9);
    },

    /** Each jump crosses more than a third of the rows, and is followed by a pause for the work that a library puts off. */
    async jump(count) {
      const scroller = table.scroller();
      for (let jump = 1; jump <= count; jump++) {
        const place = (jump * 0.382) % 1;
        scroller.scrollTop = (scroller.scrollHeight - scroller.clientHeight) * place;
        await paintedWith(table.root, (id) => Math.abs(id / items.length - place) < 0.1);
        await wait(150);
        await painted();
      }
    },
  };
}
