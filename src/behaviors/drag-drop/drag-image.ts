import { boxIn, offsetsIn, sizeOf, viewportBox } from '../../core/coordinates.js';
import type { Point } from '../../core/geometry.js';
import { rootOf } from '../../core/tree.js';
import { prefersStillness } from '../../themes/read-token.js';

const returnTime = 220;

const layerStyle = {
  inset: '0 auto auto 0',
  margin: '0',
  padding: '0',
  border: '0',
  overflow: 'visible',
  background: 'none',
  opacity: '0.6',
  pointerEvents: 'none',
};

const copyStyle = {
  position: 'absolute',
  right: 'auto',
  boxSizing: 'border-box',
  margin: '0',
  zoom: '1',
  transform: 'none',
  transformOrigin: '0 0',
  translate: 'none',
  rotate: 'none',
};

/** A copy that covers its original when put into `layer`, whatever zoom and scale lie between the two. */
function copyFor(layer: HTMLElement, original: Element): Node {
  const copy = original.cloneNode(true) as HTMLElement;
  const { x, y, width, height } = boxIn(layer, viewportBox(original));
  const own = sizeOf(original);
  copy.removeAttribute('id');
  // A checked radio button would give way to its own copy.
  for (const radio of copy.querySelectorAll('input[type=radio]')) radio.removeAttribute('name');
  Object.assign(copy.style, copyStyle, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${own.width}px`,
    height: `${own.height}px`,
    scale: `${width / own.width} ${height / own.height}`,
  });
  return copy;
}

/** Translucent copies of what is dragged, above everything else. */
export class DragImage {
  readonly #layer: HTMLElement;
  readonly #ownOffset: (offset: Point) => Point;

  constructor(originals: Element[], source: Element) {
    const owner = source.ownerDocument;
    const first = originals[0] ?? source;
    const layer = Object.assign(owner.createElement('div'), {
      popover: 'manual',
      inert: true,
      className: 'drag-image',
    });
    const { font, color } = getComputedStyle(first);
    Object.assign(layer.style, layerStyle, { font, color });
    // In the originals' own tree, the copies keep their styles.
    const root = rootOf(first);
    (root === owner ? owner.body : root).append(layer);
    layer.showPopover();
    layer.append(...originals.map((original) => copyFor(layer, original)));
    this.#layer = layer;
    this.#ownOffset = offsetsIn(layer);
  }

  /** By a distance in the viewport, from where the drag began. */
  moveBy(offset: Point): void {
    const { x, y } = this.#ownOffset(offset);
    this.#layer.style.translate = `${x}px ${y}px`;
  }

  /** After a refused drop it zooms back to where it came from. */
  remove(refused: boolean): void {
    if (!refused || prefersStillness(this.#layer)) return this.#layer.remove();
    this.#layer.animate({ translate: '0 0' }, { duration: returnTime, easing: 'ease-out', fill: 'forwards' });
    setTimeout(() => this.#layer.remove(), returnTime);
  }
}
