import { registerFonts } from '../../src/themes/fonts.ts';

export * from '../../src/index.ts';

registerFonts(new URL('/dist/', location.href).href);
