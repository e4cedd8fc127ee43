/** The entry of the two single-file builds, which also find their own fonts. */
import { registerFonts } from './themes/fonts.js';

export * from './index.js';

if (typeof document === 'object' && document.fonts) registerFonts(import.meta.url);
