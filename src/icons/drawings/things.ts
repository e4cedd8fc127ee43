import type { Drawing, Shape } from '../drawing.js';
import { blue, paper, shine, steel } from './paints.js';

export const folder: Drawing = {
  gel: [
    ['M2.5 6q0-1.5 1.5-1.5h7.5l2.5 3h14q1.5 0 1.5 1.5v17h-27Z', '#6ea6dd #3d7dc2', '#3a6ea8'],
    [
      'M1.5 12q0-1.5 1.5-1.5h26q1.5 0 1.5 1.5l-1 14q0 1.5-1.5 1.5H4q-1.5 0-1.5-1.5Z',
      '#c9e5fb #8fc0ee #a9d6fa',
      '#4a80bb',
    ],
    ['M2.5 11.5h27v5h-27Z', shine],
  ],
  bevel: [
    ['M1.5 9.5l3-3h8l3 3h14v18h-28Z', '#99f', '#000'],
    ['M1.5 11.5h28v16h-28Z', '#ccf', '#000'],
    ['M2 12h27v1H3v14H2Z', '#fff'],
    ['M28 13h1v14H3v-1h25Z', '#99f'],
    ['M30 11h1v18H3v-1h27Z', '#0006'],
  ],
};

export const documentIcon: Drawing = {
  gel: [
    ['M5.5 1.5h14l7 7v22h-21Z', paper, '#8a8a8a'],
    ['M19.5 1.5v7h7Z', '#fff #ccc', '#8a8a8a'],
    ['M9 13h14v1H9ZM9 17h14v1H9ZM9 21h14v1H9ZM9 25h9v1H9Z', '#a5adba'],
  ],
};

export const disk: Drawing = {
  gel: [
    ['M5.5 8.5h21l4 9h-29Z', '#fafafa #c2c5cb #eee', '#666'],
    ['M1.5 17.5h29v7h-29Z', steel, '#555'],
    ['M5 20h3v2H5Z', '#3c3'],
    ['M14 20h13v1H14ZM14 22h13v1H14Z', '#777'],
  ],
};

const basket: Shape[] = [
  ['M5.5 7.5h21l-2.5 23h-16Z', '#dfe3e8b0 #8e959fb0', '#555'],
  ['M9.5 9l1.5 20M14 9l.5 20M18 9l-.5 20M22.5 9 21 29M6.5 14h19M7 19h18M7.5 24h17', 'none', '#6b727c'],
  ['M4.5 6.5h23v2.5h-23Z', steel, '#555'],
];

const can: Shape[] = [
  ['M7.5 8.5h17v21l-1 1h-15l-1-1Z', '#ccc', '#000'],
  ['M8 9h1v20H8ZM12 11h1v17h-1ZM16 11h1v17h-1ZM20 11h1v17h-1Z', '#fff'],
  ['M11 11h1v17h-1ZM15 11h1v17h-1ZM19 11h1v17h-1ZM23 9h1v21h-1Z', '#777'],
];

const waste: Shape[] = [
  ['M8.5 9.5l-1-6 5-2 4 3 5-3 3 4-1 4Z', paper, '#777'],
  ['M12.5 2l1 6M17 4.5l3 4', 'none', '#aaa'],
];

export const trash: Drawing = {
  gel: basket,
  bevel: [...can, ['M13.5 3.5h5v2h-5ZM6.5 5.5h19v3h-19Z', '#ddd', '#000']],
};

export const trashFull: Drawing = {
  gel: [['M8 9h16l-1.5 20h-13Z', paper], ...waste, ...basket],
  bevel: [['M8.5 8.5v-5l4-2 4 3 4-3 3 3v4Z', '#fff', '#000'], ...can, ['M26.5 12.5h3v18h-3Z', '#ddd', '#000']],
};

export const preferences: Drawing = {
  gel: [
    ['M4.5 3.5h23v25h-23Z', steel, '#555'],
    ['M10 7h2v18h-2ZM20 7h2v18h-2Z', '#555'],
    ['M7.5 10.5h7v4h-7ZM17.5 17.5h7v4h-7Z', blue, '#123f86'],
  ],
};

export const home: Drawing = {
  gel: [
    ['M6.5 14.5h19v14h-19Z', '#fffbe8 #e8d9ac #fec', '#7a6a3c'],
    ['M16 2.5 30.5 16.5h-29Z', '#d9694f #9c3420 #c54', '#5e1a0e'],
    ['M13.5 19.5h5v9h-5Z', blue, '#123f86'],
  ],
};

export const computer: Drawing = {
  gel: [
    ['M12.5 23.5h7l3 5h-13Z', steel, '#555'],
    ['M2.5 3.5h27v20h-27Z', steel, '#555'],
    ['M5.5 6.5h21v14h-21Z', blue, '#123f86'],
  ],
};
