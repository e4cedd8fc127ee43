import type { Drawing } from '../drawing.js';
import { blue, disc, discShine, green, paper, red, shine, steel, yellow } from './paints.js';

const button = (paint: string, edge: string, sign: string): Drawing => ({
  gel: [
    [disc, paint, edge],
    [discShine, shine],
    [sign, '#fff'],
  ],
});

export const back = button(blue, '#123f86', 'M7 16l9-8v5h8v6h-8v5Z');
export const forward = button(blue, '#123f86', 'M25 16l-9-8v5H8v6h8v5Z');
export const add = button(green, '#1c5a10', 'M14 8h4v6h6v4h-6v6h-4v-6H8v-4h6Z');
export const remove = button(red, '#6e0a05', 'M8 14h16v4H8Z');
export const info = button(blue, '#123f86', 'M14 7h4v4h-4ZM14 13h4v12h-4Z');
export const refresh = button(green, '#1c5a10', 'M16 8V5l6 4.5-6 4.5v-3a5 5 0 1 0 5 5h3a8 8 0 1 1-8-8Z');

export const search: Drawing = {
  gel: [
    ['M18.5 21.5l3-3 9 9-3 3Z', '#777 #222 #555', '#111'],
    ['M12.5 2.5a10 10 0 1 0 0 20 10 10 0 0 0 0-20Z', steel, '#555'],
    ['M12.5 5.5a7 7 0 1 0 0 14 7 7 0 0 0 0-14Z', '#fff #a9d8fb #cef', '#789'],
  ],
};

export const print: Drawing = {
  gel: [
    ['M8.5 2.5h15v10h-15Z', paper, '#777'],
    ['M2.5 11.5h27v12h-27Z', steel, '#555'],
    ['M8.5 19.5h15v10h-15Z', paper, '#777'],
    ['M24 14h3v2h-3Z', '#3c3'],
  ],
};

export const save: Drawing = {
  gel: [
    ['M3.5 3.5h22l3 3v22h-25Z', blue, '#123f86'],
    ['M9.5 3.5h13v9h-13Z', steel, '#555'],
    ['M7.5 16.5h17v12h-17Z', paper, '#777'],
    ['M18 5h3v6h-3Z', '#345'],
  ],
};

export const edit: Drawing = {
  gel: [
    ['M5.5 21.5l16-16 5 5-16 16Z', yellow, '#8a6000'],
    ['M21.5 5.5l3-3 5 5-3 3Z', '#f9b #d67 #f99', '#823'],
    ['M5.5 21.5l5 5-8 3Z', '#fec', '#543'],
  ],
};

export const fonts: Drawing = {
  gel: [['M13.5 3.5h5l10 25h-6l-2-6h-9l-2 6h-6ZM13 17.5h6l-3-8.5Z', '#666 #111 #444', '#000']],
};

export const colors: Drawing = {
  gel: [
    ['M16 2.5a8 8 0 1 0 0 16 8 8 0 0 0 0-16Z', red, '#6e0a05'],
    ['M9.5 13.5a8 8 0 1 0 0 16 8 8 0 0 0 0-16Z', green, '#1c5a10'],
    ['M22.5 13.5a8 8 0 1 0 0 16 8 8 0 0 0 0-16Z', blue, '#123f86'],
  ],
};
