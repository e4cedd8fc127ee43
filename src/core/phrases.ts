/** Every built-in word, in English. A phrase is its own key, so a page pays only for those its elements use. */
export const phrases = [
  'Close',
  'Collapse',
  'Help',
  'Minimize',
  'More',
  'Next tabs',
  'Previous tabs',
  'Unsaved changes',
  'Zoom',
] as const;

export type Phrase = (typeof phrases)[number];
