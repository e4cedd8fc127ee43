import { painted, stage } from '../page.js';

export function steps(library) {
  let markup;

  return {
    clear() {
      markup = undefined;
    },

    prepareRows(count) {
      markup = Array.from({ length: count }, (_, n) => `<div class="row">${library.row(n)}</div>`).join('');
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
  };
}
