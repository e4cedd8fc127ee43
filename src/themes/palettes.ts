import { unsafeCSS } from 'lit';

/** The seven steps of each Platinum accent, lightest first. */
export const ramps = {
  azul: ['#afc9ff', '#93b6ea', '#7599d0', '#6686b7', '#4a6999', '#30467d', '#293c6a'],
  bondi: ['#c8f8e9', '#67dacd', '#5ab9ad', '#308f91', '#0d716a', '#00454b', '#033'],
  copper: ['#ffc', '#fc9', '#f96', '#c63', '#930', '#600', '#200'],
  crimson: ['#fcc', '#f99', '#f66', '#c33', '#900', '#700', '#400'],
  emerald: ['#cfc', '#6f9', '#3c6', '#396', '#063', '#040', '#020'],
  'french-blue': ['#ccf', '#b0b0ea', '#8585bc', '#669', '#51517c', '#336', '#26264d'],
  gold: ['#ff9', '#ff0', '#cc0', '#990', '#660', '#330', '#111'],
  ivy: ['#cfc', '#9c9', '#696', '#363', '#030', '#020', '#010'],
  lavender: ['#eee', '#ccf', '#99f', '#66c', '#339', '#008', '#005'],
  magenta: ['#fcf', '#f9f', '#c6c', '#939', '#606', '#303', '#200'],
  nutmeg: ['#fed9b3', '#ecb277', '#c96', '#963', '#630', '#451f18', '#200'],
  pistachio: ['#edffb7', '#dbfd75', '#cded6d', '#b5e040', '#99cc3e', '#690', '#360'],
  plum: ['#fcf', '#dea4de', '#be80be', '#969', '#636', '#4a0a4a', '#303'],
  poppy: ['#ffc05c', '#fe9c02', '#fe8502', '#f46f19', '#fe4200', '#e14200', '#a43000'],
  rose: ['#ffdcdc', '#efc8c8', '#c99', '#966', '#794242', '#541f1f', '#350000'],
  sapphire: ['#eee', '#9cf', '#69f', '#36f', '#03c', '#009', '#005'],
  silver: ['#eee', '#ccc', '#aaa', '#777', '#555', '#333', '#222'],
  sunny: ['#fffee6', '#fef491', '#f5db61', '#e6c144', '#ccab3b', '#aa8f35', '#887126'],
  teal: ['#b9eeee', '#9cc', '#699', '#477979', '#366', '#074c4c', '#033'],
  turquoise: ['#cff', '#6ff', '#0cf', '#09c', '#069', '#036', '#002'],
};

/** Colours for selected text and rows. */
const highlights = {
  azul: '#9cf',
  blue: '#bfd8fa',
  bondi: '#9ff',
  graphite: '#c7d0db',
  gray: '#ccc',
  green: '#cf6',
  plum: '#fcf',
  poppy: '#fc6',
  purple: '#ccf',
  teal: '#cff',
  yellow: '#ff9',
};

const ramp = (colours: string[]): string => colours.map((colour, step) => `--aqua-accent-${step}:${colour};`).join('');

const rules = [
  `:where(:root){${ramp(ramps.lavender)}}`,
  ...Object.entries(ramps).map(([name, colours]) => `[data-aqua-accent=${name}]{${ramp(colours)}}`),
  ...Object.entries(highlights).map(
    ([name, colour]) => `[data-aqua-highlight=${name}]{--aqua-highlight-color:${colour}}`,
  ),
];

/** The rules behind `data-aqua-accent` and `data-aqua-highlight`. */
export const palettes = unsafeCSS(rules.join(''));
