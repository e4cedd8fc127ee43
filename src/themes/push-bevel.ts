import { pixels } from './pixels.js';

/** Platinum's push button, which the pop-up button shares. */
export const raisedBevel = pixels(`
  ..20~~2..
  .0bd~~b0.
  2bf~~~db2
  0dffd~a70
  0dfd~~a70 *
  0dfd~aa70
  2bda~~772
  .0b7~~~0.
  ..20~~2..
`);

export const pressedBevel = pixels(`
  ..20~~2..
  .04~~~~0.
  2445~~672
  04556~780
  0456~~780 *
  0456~7780
  2467~~882
  .078~~~0.
  ..20~~2..
`);

export const flatBevel = pixels(`
  ..8~..
  .8d~8.
  8d~~~8 *
  .8d~8.
  ..8~..
`);

/** A square bevel button's, which the help button also has. */
export const mediumBevel = pixels(`
  6~~~~~~5
  6c~~~~a3
  6cf~~c73
  6cfc~973 *
  6cc9~~73
  6a7~~~~3
  53~~~~~~
`);
