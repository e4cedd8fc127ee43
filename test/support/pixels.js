import { drive } from './input.js';
import { expect, settle } from './page.js';

/** What is on screen now, with `at(x, y)` giving a pixel's red, green and blue. */
export async function screenshot() {
  await settle();
  const file = await fetch(`data:image/png;base64,${await drive(['screenshot'])}`);
  const image = await createImageBitmap(await file.blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  const { data, width } = context.getImageData(0, 0, image.width, image.height);
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  return { at, data };
}

const toHex = (pixel) => pixel.map((channel) => channel.toString(16).padStart(2, '0')).join('');
const lavender = { eeeeee: 'e', ccccff: 'B', '9999ff': 'C', '6666cc': 'D', 333399: 'E', '000088': 'F', '000055': 'G' };

/** A pixel as Platinum's maps write it. Gradients may be dithered by one level. */
function toDigit(pixel) {
  const snapped = toHex(
    pixel.map((channel) =>
      Math.abs(channel - Math.round(channel / 17) * 17) <= 1 ? Math.round(channel / 17) * 17 : channel,
    ),
  );
  return /^(.)\1{5}$/.test(snapped) ? snapped[0] : (lavender[snapped] ?? '?');
}

/** A point relative to an element. Negative offsets from `right` or `bottom` are asked for with `corner`. */
function originOf(element, corner) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return [Math.round(corner.includes('right') ? right : left), Math.round(corner.includes('bottom') ? bottom : top)];
}

/** Holds a block of pixels to a Platinum map, rows separated by spaces. `_` is any pixel. */
export function expectMap(shot, element, [x, y, corner = ''], map) {
  const [left, top] = originOf(element, corner);
  const drawn = map
    .split(' ')
    .map((row, dy) =>
      [...row].map((pixel, dx) => (pixel === '_' ? '_' : toDigit(shot.at(left + x + dx, top + y + dy)))).join(''),
    );
  expect(drawn.join(' ')).to.equal(map);
}

/** Holds a column (or a row, if `across`) of pixels to measured colours, within a mean of `limit` in 255. */
export function expectRows(shot, element, [x, y, corner = ''], colours, { across = false, limit = 6 } = {}) {
  const [left, top] = originOf(element, corner);
  const wanted = colours.split(' ').map((hex) => hex.match(/../g).map((pair) => parseInt(pair, 16)));
  const drawn = wanted.map((_, index) => shot.at(left + x + (across ? index : 0), top + y + (across ? 0 : index)));
  const differences = wanted.flatMap((pixel, index) =>
    pixel.map((channel, at) => Math.abs(channel - drawn[index][at])),
  );
  const mean = differences.reduce((sum, difference) => sum + difference) / differences.length;
  expect(mean, `mean difference of ${drawn.map(toHex).join(' ')}`).to.be.at.most(limit);
}

/** How many pixels differ between two screenshots by more than `tolerance`. */
export function countDifferent(first, second, tolerance = 2) {
  const differs = (index) => Math.abs(first.data[index] - second.data[index]) > tolerance;
  let count = 0;
  for (let index = 0; index < first.data.length; index += 4) {
    if (differs(index) || differs(index + 1) || differs(index + 2)) count++;
  }
  return count;
}

/** The spread between a pixel's channels: 0 for a gray. */
export function colourfulness(shot, element, x, y) {
  const [left, top] = originOf(element, '');
  const pixel = shot.at(left + x, top + y);
  return Math.max(...pixel) - Math.min(...pixel);
}
