import { rest, stage } from '../page.js';

const sentence = 'A window holds a few paragraphs of plain text, more than it has room to show at once. ';

const letters = (count) =>
  Array.from({ length: count }, (_, n) => ({
    title: `Letter ${n}`,
    html: `<p>${sentence.repeat(3)}</p>`.repeat(4),
    x: 20 + (n % 30) * 20,
    y: 20 + (n % 30) * 12,
    width: 400,
    height: 300,
  }));

export function steps(library) {
  let openWindow;
  let windows = [];

  return {
    clear() {
      for (const { close } of windows) close();
      windows = [];
      openWindow = undefined;
    },

    prepareDesktop() {
      openWindow = library.desktop(stage);
    },

    async openWindows(count) {
      windows = letters(count).map(({ html, ...options }) => {
        const text = document.createElement('div');
        text.innerHTML = html;
        return openWindow({ ...options, text });
      });
      await rest();
    },

    /** A library without markup for windows opens them by script. */
    async openFromMarkup(count) {
      if (!library.windowsFromMarkup) return this.openWindows(count);
      library.windowsFromMarkup(stage, letters(count));
      await rest();
    },

    /** The middle of the front window's title bar. */
    handle() {
      const { x, y, width, height } = windows.at(-1).titleBar().getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    },
  };
}
