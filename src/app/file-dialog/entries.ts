import { naturalOrder } from '../../data/rows/items.js';
import { partsOf, pathOf } from '../files/paths.js';

export interface FileFormat {
  label: string;
  /** Without the period. */
  extension: string;
}

/** A file or folder, as the column browser shows it. */
export interface Entry {
  /** Its path from the root, such as `/Letters/Ada.txt`. */
  id: string;
  name: string;
  handle: FileSystemHandle;
  icon: string;
  children?: true;
  disabled: boolean;
}

export const hasExtension = (name: string, { extension }: FileFormat): boolean =>
  name.toLowerCase().endsWith(`.${extension.toLowerCase()}`);

/** What a folder holds, in order, without what is hidden or is a browser's unfinished copy. */
export async function entriesOf(
  folder: FileSystemDirectoryHandle,
  path: string,
  offers: (name: string) => boolean,
  locale: string | undefined,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const handle of folder.values()) {
    const { name, kind } = handle;
    if (/^\.|\.crswap$/.test(name)) continue;
    const common = { id: pathOf([...partsOf(path), name]), name, handle };
    entries.push(
      kind === 'file'
        ? { ...common, icon: 'document', disabled: !offers(name) }
        : { ...common, icon: 'folder', children: true, disabled: false },
    );
  }
  const compare = naturalOrder(locale);
  return entries.sort((a, b) => compare(a.name, b.name));
}
