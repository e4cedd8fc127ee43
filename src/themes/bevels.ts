/** Platinum's small pictures that several elements share. */
import { pixelClip } from './glyphs.js';
import { pixels } from './pixels.js';

export const raisedFace = pixels(`
  f~~d
  fd~a *
  da~~
`);

export const raisedSquare = pixels(`
  0~~~~~
  0f~~d0
  0fd~80 *
  0d8~~0
  0~~~~~
`);

export const smallPixelArrow = pixelClip(`
  #...
  ##..
  ###.
  ####
  ####
  ###.
  ##..
  #...
`);
