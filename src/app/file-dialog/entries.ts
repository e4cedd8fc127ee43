import { type TemplateResult, html } from 'lit';
import { sizeInWords } from '../../controls/image-well/picture.js';
import { naturalOrder } from '../../data/rows/items.js';
import { decodeText } from '../files/text-file.js';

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

export const partsOf = (path: string): string[] => path.split('/').filter(Boolean);
export const pathOf = (parts: readonly string[]): string => `/${parts.join('/')}`;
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

async function firstWords(file: File): Promise<string> {
  try {
    return file.size > 1e6 ? '' : decodeText(new Uint8Array(await file.arrayBuffer())).text.slice(0, 160);
  } catch {
    return '';
  }
}

/** The preview column of a file, which fills in as the file is read. */
export function previewOf(
  { name, handle }: Entry,
  locale: string | undefined,
  fill: (details: HTMLElement, file: File) => void,
): TemplateResult {
  const details = document.createElement('div');
  (handle as FileSystemFileHandle).getFile().then(
    async (file) => {
      const modified = new Date(file.lastModified).toLocaleString(locale, { dateStyle: 'short', timeStyle: 'short' });
      details.textContent = `${sizeInWords(file.size, locale)}\n${modified}\n\n${await firstWords(file)}`;
      fill(details, file);
    },
    (error: Error) => (details.textContent = error.message),
  );
  return html`
    <aqua-icon name="document"></aqua-icon>
    <div>${name}</div>
    ${details}
  `;
}
