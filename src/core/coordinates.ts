/**
 * A pointer reports the viewport's pixels. Styles and `offsetWidth` use an element's own, which CSS `zoom` and
 * transforms stretch and turn. This is the one conversion between them. Perspective is left out.
 */
import type { Box, Point } from './geometry.js';
import { flatPath, windowOf } from './tree.js';

/** The zoom of an element and all its ancestors. In the top layer, nothing else stretches its pixels. */
export function zoomOf(element: Element): number {
  return (
    element.currentCSSZoom ?? flatPath(element).reduce((zoom, node) => zoom * (+getComputedStyle(node).zoom || 1), 1)
  );
}

/** Where an element is, in the pointer's pixels. Use it in place of `getBoundingClientRect()`. */
export function viewportBox(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  if (zoom === 1) return box;
  // An engine from before zoom was standardized divides the place on the page by the zoom.
  const { scrollX, scrollY } = windowOf(element);
  const [x, y] = [(box.x + scrollX) * zoom - scrollX, (box.y + scrollY) * zoom - scrollY];
  return new DOMRect(x, y, box.width * zoom, box.height * zoom);
}

function transformOf(element: Element): DOMMatrix {
  const { rotate, scale, transform } = getComputedStyle(element);
  const [across = 1, down = across] = scale === 'none' ? [] : scale.split(' ').map(Number);
  // A turn about another axis begins with that axis, and so counts as none.
  const angle = rotate.includes(' ') ? 0 : parseFloat(rotate) || 0;
  return new DOMMatrix().rotate(angle).scale(across, down).multiply(new DOMMatrix(transform));
}

/** From the viewport's lengths and directions to an element's own. */
function inverseOf(element: Element): DOMMatrix {
  let matrix = new DOMMatrix().scale(zoomOf(element));
  for (const node of flatPath(element)) {
    matrix = transformOf(node).multiply(matrix);
    // The top layer keeps its ancestors' zoom, but not their transforms.
    if (node.matches(':popover-open,:modal')) break;
  }
  const inverse = new DOMMatrix([matrix.a, matrix.b, matrix.c, matrix.d, 0, 0]).inverse();
  // What is scaled to nothing has no inverse.
  return inverse.is2D ? inverse : new DOMMatrix();
}

/** Converts movements across the viewport to an element's own pixels. It measures once, so it can serve a whole drag. */
export function offsetsIn(element: Element): (offset: Point) => Point {
  const { a, b, c, d } = inverseOf(element);
  return ({ x, y }) => ({ x: a * x + c * y, y: b * x + d * y });
}

/** A point of the viewport, such as a pointer event, in an element's own pixels from its top left corner. */
export function pointIn(element: HTMLElement, point: Point): Point {
  const { x, y } = boxIn(element, { x: point.x, y: point.y, width: 0, height: 0 });
  return { x, y };
}

/** A box of the viewport in an element's own pixels from its top left corner. If that turns it, the box around it. */
export function boxIn(element: HTMLElement, box: Box): Box {
  const { a, b, c, d } = inverseOf(element);
  const own = viewportBox(element);
  // A transform keeps the middle in the middle. `offsetWidth` is rounded, so it serves only for a turned element.
  const width = b || c ? element.offsetWidth : Math.abs(a) * own.width;
  const height = b || c ? element.offsetHeight : Math.abs(d) * own.height;
  const across = box.x + box.width / 2 - (own.x + own.width / 2);
  const down = box.y + box.height / 2 - (own.y + own.height / 2);
  const size = {
    width: Math.abs(a) * box.width + Math.abs(c) * box.height,
    height: Math.abs(b) * box.width + Math.abs(d) * box.height,
  };
  return {
    x: a * across + c * down + (width - size.width) / 2,
    y: b * across + d * down + (height - size.height) / 2,
    ...size,
  };
}
