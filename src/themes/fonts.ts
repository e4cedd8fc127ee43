export interface FontFile {
  family: string;
  weight: string;
  file: string;
  unicodeRange: string;
}

const latin = {
  latin: 'U+0-FF,U+131,U+152-153,U+2000-206F,U+20AC,U+2122,U+2212',
  'latin-ext': 'U+100-130,U+132-151,U+154-2FF,U+1E00-1E9F',
};
const others = { greek: 'U+370-3FF', cyrillic: 'U+400-45F,U+490-491', hebrew: 'U+590-5FF' };

function subsets(family: string, weight: string, ranges: Record<string, string>): FontFile[] {
  return Object.entries(ranges).map(([subset, unicodeRange]) => ({
    family,
    weight,
    file: `${family.toLowerCase()}-${subset}-${weight}-normal.woff2`,
    unicodeRange,
  }));
}

/** The open fonts that stand in for the originals. The build copies these files and writes `fonts.css` from them. */
export const fontFiles: FontFile[] = [
  ...subsets('Lunasima', '400', { ...latin, ...others }),
  ...subsets('Lunasima', '700', { ...latin, ...others }),
  ...subsets('Asap', '700', latin),
  { family: 'Aqua Keys', weight: '400 700', file: 'aqua-keys.woff2', unicodeRange: 'U+2190-23FF,U+2423' },
];

/** Registers the fonts that lie in `fonts/` beside a script. A browser fetches each only when text needs it. */
export function registerFonts(scriptUrl: string): void {
  for (const { family, file, ...descriptors } of fontFiles) {
    const source = `url("${new URL(`fonts/${file}`, scriptUrl).href}")`;
    document.fonts.add(new FontFace(family, source, { ...descriptors, display: 'swap' }));
  }
}
