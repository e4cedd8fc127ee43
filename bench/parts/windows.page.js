import { rest, stage } from '../page.js';

const sentence = 'A window holds a few paragraphs of plain text, more than it has room to show at once. ';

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
      await rest();
    },

    /** The middle of the front window's title bar. */
    handle() {
      const { x, y, width, height } = windows.at(-1).titleBar().getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    },
  };
}
