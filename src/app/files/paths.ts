/** Paths from a root, such as `/Letters/Ada.txt`. */

export const partsOf = (path: string): string[] => path.split('/').filter(Boolean);
export const pathOf = (parts: readonly string[]): string => `/${parts.join('/')}`;
