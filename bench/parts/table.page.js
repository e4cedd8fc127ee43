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
  let items, table, batches;

  return {
    clear() {
      items = table = batches = undefined;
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

    /** With `sortKey`, the table gets a column of numbers by that key, and is sorted by it. */
    async insertTable(sortKey) {
      if (sortKey) for (const item of items) item[sortKey] = item.id;
      const shown = sortKey ? [...columns, { key: sortKey, label: sortKey }] : columns;
      table = library.table(stage, shown, items, sortKey);
      await paintedWith(table.root, (id) => id === 9);
    },

    /** Each batch gives some rows a new price. One of them lands among the rows that show, the others anywhere. */
    prepareUpdates(count, size) {
      const shown = [...table.root.textContent.matchAll(/Letter (\d+)\./g)].map(([, id]) => +id).sort((a, b) => a - b);
      const middle = shown[shown.length >> 1];
      batches = Array.from({ length: count }, (_, batch) =>
        Array.from({ length: size }, (_, at) => {
          const id = ((batch * size + at) * 7919) % items.length;
          // Rows stay on their side of those that show, so that a view with no anchor keeps its place too.
          const side = id < middle ? 0 : middle + 100;
          const room = id < middle ? middle - 100 : items.length - side;
          return { ...items[id], price: at ? side + ((id * 31) % room) : middle + 0.5 };
        }),
      );
    },

    /** Gives the table a new array 30 times a second, or as often as it can take one. */
    async update() {
      for (const batch of batches) {
        const pause = wait(1000 / 30);
        items = items.slice();
        for (const item of batch) items[item.id] = item;
        table.setItems(items);
        await painted();
        await pause;
      }
    },

    checkUpdates: () => paintedWith(table.root, (id) => id === batches.at(-1)[0].id),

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
