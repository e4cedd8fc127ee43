import { pixels } from './pixels.js';

/** Platinum's push button, which the pop-up button shares. */
export const raisedBevel = pixels('..20~2.. .0bd~b0. 2bf~db2 0dffd~a70 *0dfd~a70 0dfd~aa70 2bda~772 .0b7~0. ..20~2..');
export const pressedBevel = pixels('..20~2.. .04~0. 2445~672 04556~780 *0456~780 0456~7780 2467~882 .078~0. ..20~2..');
export const flatBevel = pixels('..8~.. .8d~8. *8d~8 .8d~8. ..8~..');
