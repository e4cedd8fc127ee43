// The data of the one small application that is written in each framework.

export interface Planet {
  id: number;
  name: string;
}

export const planets: Planet[] = [
  { id: 1, name: 'Mercury' },
  { id: 2, name: 'Venus' },
];
export const morePlanets: Planet[] = [{ id: 3, name: 'Earth' }, ...planets];
export const columns = [{ key: 'name', label: 'Planet' }];

export const fruits = ['Apple', 'Cherry', 'Plum'];
export const otherFruits = ['Quince', 'Plum', 'Cherry'];

export const initial = {
  name: 'Ada',
  notes: '',
  city: '',
  agree: false,
  bold: false,
  paper: 'a4',
  align: 'left',
  fruit: 'Cherry',
  snack: 'Apple',
  volume: 3,
  copies: 1,
  day: '2002-08-24',
  shortcut: '',
  colour: '#ff0000',
  pane: 'one',
  chosen: [] as Planet[],
};

export type Settings = typeof initial;

export const preset: Settings = {
  name: 'Grace',
  notes: 'From code',
  city: 'Lima',
  agree: false,
  bold: false,
  paper: 'a4',
  align: 'left',
  fruit: 'Quince',
  snack: 'Plum',
  volume: 9,
  copies: 7,
  day: '1997-07-26',
  shortcut: 'Mod+J',
  colour: '#0000ff',
  pane: 'one',
  chosen: planets.slice(0, 1),
};
