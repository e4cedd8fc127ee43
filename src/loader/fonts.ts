/** `dist/lazy/fonts.js`, which the loader fetches with the first element. */
import { registerFonts } from '../themes/fonts.js';

registerFonts(new URL('..', import.meta.url).href);
