import type { Drawing } from '../drawing.js';
import { blue, disc, discShine, paper, red, shine, steel, yellow } from './paints.js';

export const note: Drawing = {
  gel: [
    ['M6.5 3.5h19q4 0 4 4v12q0 4-4 4h-11l-7 6v-6h-1q-4 0-4-4v-12q0-4 4-4Z', blue, '#123f86'],
    ['M7 4.5h18q3 0 3 3v5H4v-5q0-3 3-3Z', shine],
    ['M14 6h4v3h-4ZM13 11h5v8h2v2h-8v-2h2v-6h-1Z', '#fff'],
  ],
  bevel: [
    ['M4.5 3.5h23l2 2v16l-2 2h-13l-7 7v-7h-3l-2-2v-16Z', '#ccf', '#000'],
    ['M5 4h22v1H5v1H4v15H3V6Z', '#fff'],
    ['M14 6h4v3h-4ZM13 11h5v8h2v2h-8v-2h2v-6h-1Z', '#000'],
  ],
};

export const caution: Drawing = {
  gel: [
    ['M14.5 2.5h3l13 25-1 2h-27l-1-2Z', yellow, '#a87400'],
    ['M14 9h4v7l-1 5h-2l-1-5ZM14 23h4v4h-4Z', '#333 #000'],
  ],
};

export const stop: Drawing = {
  gel: [
    ['M10.5 1.5h11l9 9v11l-9 9h-11l-9-9v-11Z', red, '#6e0a05'],
    ['M11 3h10l7 7v3H4v-3Z', shine],
    ['M6 13h20v6H6Z', '#fff'],
  ],
};

export const help: Drawing = {
  gel: [
    [disc, blue, '#123f86'],
    [discShine, shine],
    ['M10 13q0-6 6-6t6 5q0 3-3 5-1 .8-1 3h-4q0-3.5 2-5 2-1.3 2-3 0-1.5-2-1.5t-2 2.5ZM14 22h4v4h-4Z', '#fff'],
  ],
};

export const application: Drawing = {
  gel: [
    ['M2.5 4.5h27v23h-27Z', paper, '#666'],
    ['M2.5 4.5h27v5h-27Z', steel, '#666'],
    ['M5 6h2v2H5ZM9 6h2v2H9Z', '#d55'],
    ['M16 11.5l7 7-7 7-7-7Z', blue, '#123f86'],
    ['M16 16l2.5 2.5L16 21l-2.5-2.5Z', '#fff'],
  ],
};
