/** The half of each measurement that runs in the page. Timed steps resolve once their result has been painted. */

const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const painted = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    }),
  );

/** Waits for a frame in which a table shows a wanted row. */
async function paintedWith(root, isWanted) {
  for (let frames = 0; frames < 100; frames++) {
    await painted();
    if ([...root.textContent.matchAll(/Letter (\d+)\./g)].some(([, id]) => isWanted(+id))) return;
  }
  throw new Error(`The rows of ${(root.host ?? root).localName} never showed.`);
}

const columns = ['name', 'kind', 'owner', 'folder', 'size'].map((key) => ({ key, label: key }));
const sentence = 'A window holds a few paragraphs of plain text, more than it has room to show at once. ';

export function workFor(subject) {
  const stage = document.querySelector('main');
  let markup, items, table, openWindow;
  let windows = [];

  return {
    async clear() {
      for (const { close } of windows) close();
      windows = [];
      markup = items = table = openWindow = undefined;
      stage.replaceChildren();
      delete stage.dataset.aquaTheme;
      await this.rest();
    },

    async rest() {
      await document.fonts.ready;
      for (let frames = 0; frames < 3; frames++) await painted();
    },

    prepareRows(count) {
      markup = Array.from({ length: count }, (_, n) => `<div class="row">${subject.row(n)}</div>`).join('');
    },

    /** Gives the time of the last frame that moved the last control. */
    async insertRows() {
      stage.innerHTML = markup;
      for (let place, end; ; end = performance.now()) {
        await painted();
        const previous = place;
        place = JSON.stringify(stage.lastElementChild.lastElementChild.getBoundingClientRect());
        if (place === previous) return end;
      }
    },

    checkRows() {
      for (const control of stage.lastElementChild.querySelectorAll('*')) {
        if (!control.matches(':defined') || !control.offsetHeight) throw new Error(`${control.localName} is blank.`);
      }
    },

    async setTheme(theme) {
      stage.dataset.aquaTheme = theme;
      await painted();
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
      table = subject.table(stage, columns, items);
      await paintedWith(table.root, (id) => id === 9);
    },

    /** Each jump crosses more than a third of the rows, and is followed by a pause for the work that a subject puts off. */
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

    prepareDesktop() {
      openWindow = subject.desktop(stage);
    },

    async openWindows(count) {
      windows = Array.from({ length: count }, (_, n) => {
        const text = document.createElement('div');
        text.innerHTML = `<p>${sentence.repeat(3)}</p>`.repeat(4);
        const place = n % 30;
        return openWindow({
          title: `Letter ${n}`,
          text,
          x: 20 + place * 20,
          y: 20 + place * 12,
          width: 400,
          height: 300,
        });
      });
      await this.rest();
    },

    /** The middle of the front window's title bar. */
    handle() {
      const { x, y, width, height } = windows.at(-1).titleBar().getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    },

    async show(html) {
      stage.innerHTML = html;
      await this.rest();
    },

    /** Shows each piece of markup and removes it, then says which of its elements are still in memory. */
    async survivors(pieces) {
      const references = [];
      const remember = () => references.push(...[...stage.querySelectorAll('*')].map((node) => new WeakRef(node)));
      for (const piece of pieces) {
        stage.innerHTML = piece;
        await painted();
        remember();
      }
      await this.show('<p>Nothing is left.</p>');
      const alive = () => references.flatMap((reference) => reference.deref()?.localName ?? []);
      for (let tries = 0; tries < 10 && (!tries || alive().length); tries++) {
        await wait(100);
        await window.gc({ type: 'major', execution: 'async' });
      }
      return { count: references.length, alive: alive() };
    },
  };
}
