/** Paths from a root, such as `/Letters/Ada.txt`. */

export const partsOf = (path: string): string[] => path.split('/').filter(Boolean);
export const pathOf = (parts: readonly string[]): string => `/${parts.join('/')}`;

/** The rest of a path after `start`, if it begins so. */
export const pathAfter = (parts: readonly string[], start: readonly string[]): string[] | undefined =>
  start.every((name, index) => parts[index] === name) ? parts.slice(start.length) : undefined;
