import { painted, show, stage, wait } from '../page.js';

export const steps = () => ({
  /** Shows each piece of markup and removes it, then says which of its elements are still in memory. */
  async survivors(pieces) {
    const references = [];
    const remember = () => references.push(...[...stage.querySelectorAll('*')].map((node) => new WeakRef(node)));
    for (const piece of pieces) {
      stage.innerHTML = piece;
      await painted();
      remember();
    }
    await show('<p>Nothing is left.</p>');
    const alive = () => references.flatMap((reference) => reference.deref()?.localName ?? []);
    for (let tries = 0; tries < 10 && (!tries || alive().length); tries++) {
      await wait(100);
      await window.gc({ type: 'major', execution: 'async' });
    }
    return { count: references.length, alive: alive() };
  },
});
