import type { Point } from '../../core/geometry.js';
import { rootOf } from '../../core/tree.js';
import { prefersStillness } from '../../themes/read-token.js';

/** Translucent copies of what is dragged, above everything else. */
export class DragImage {
  readonly #layer: HTMLElement;

  constructor(originals: Element[], source: Element) {
    const owner = source.ownerDocument;
    const layer = (this.#layer = Object.assign(owner.createElement('div'), {
      popover: 'manual',
      inert: true,
      className: 'drag-image',
    }));
    const { font, color } = getComputedStyle(originals[0] ?? source);
    layer.style.cssText =
      'inset:0 auto auto 0;margin:0;padding:0;border:0;overflow:visible;background:none;opacity:.6;pointer-events:none';
    Object.assign(layer.style, { font, color });
    for (const original of originals) {
      const { x, y, width, height } = original.getBoundingClientRect();
      const copy = layer.appendChild(original.cloneNode(true) as HTMLElement);
      copy.removeAttribute('id');
      copy.style.cssText += `;position:absolute;box-sizing:border-box;margin:0;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
    }
    // In the originals' own tree, the copies keep their styles.
    const root = rootOf(originals[0] ?? source);
    (root === owner ? owner.body : root).append(layer);
    layer.showPopover();
  }

  moveTo({ x, y }: Point): void {
    this.#layer.style.translate = `${x}px ${y}px`;
  }

  /** After a refused drop it zooms back to where it came from. */
  remove(refused: boolean): void {
    const duration = refused && !prefersStillness(this.#layer) ? 220 : 0;
    if (!duration) return this.#layer.remove();
    this.#layer.animate({ translate: '0 0' }, { duration, easing: 'ease-out', fill: 'forwards' });
    setTimeout(() => this.#layer.remove(), duration);
  }
}
