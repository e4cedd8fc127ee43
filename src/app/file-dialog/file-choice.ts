import type { BaseElement } from '../../core/base-element.js';
import { localeOf } from '../../core/locale.js';
import { say, sayWith } from '../../core/strings.js';
import type { AquaColumnBrowser } from '../../data/column-browser/column-browser.js';
import { confirm, prompt } from '../../dialogs/ask/ask.js';
import { entryIn, explainFileError, folderAt, nameProblem } from '../files/file-system.js';
import { partsOf, pathOf } from '../files/paths.js';
import { type Entry, type FileFormat, entriesOf, hasExtension } from './entries.js';
import { PlaceMemory } from './places.js';
import { previewOf } from './preview.js';

interface Dialog extends BaseElement {
  readonly mode: 'open' | 'save' | 'choose';
  readonly formats: FileFormat[];
  readonly format: FileFormat | undefined;
}

const isEntry = (item: unknown): item is Entry => 'handle' in Object(item);
const isFolder = (handle: FileSystemHandle | undefined): handle is FileSystemDirectoryHandle =>
  handle?.kind === 'directory';

/** A reason for the user why what they asked for cannot be done. */
class Objection extends Error {}

/** Where a file dialog is in its file system, and what its buttons do there. */
export class FileChoice {
  readonly places: PlaceMemory;
  readonly root: FileSystemDirectoryHandle;
  /** The folder that shows. */
  folder = '/';
  entries: Entry[] = [];
  /** Takes away again the empty file that Save made. */
  discard?: () => Promise<void>;
  readonly #dialog: Dialog;

  constructor(dialog: Dialog, root: FileSystemDirectoryHandle) {
    this.#dialog = dialog;
    this.root = root;
    this.places = new PlaceMemory(dialog, () => root.name);
  }

  get #browser(): AquaColumnBrowser | null {
    return this.#dialog.find<AquaColumnBrowser>('aqua-column-browser');
  }

  get selected(): Entry[] {
    return this.#browser?.selectedItems.filter(isEntry) ?? [];
  }

  #offers = (name: string): boolean => {
    const { mode, formats, format } = this.#dialog;
    return (
      mode !== 'save' && (!formats.length || (format ? [format] : formats).some((each) => hasExtension(name, each)))
    );
  };

  load = async ({ handle, id }: Pick<Entry, 'handle' | 'id'>): Promise<Entry[]> =>
    isFolder(handle) ? entriesOf(handle, id, this.#offers, localeOf(this.#dialog)) : [];

  preview = (entry: Entry): unknown => previewOf(entry, localeOf(this.#dialog));

  /** Reads the file system again and shows a path, as far as it exists. */
  async goTo(path: string): Promise<void> {
    const parts = partsOf(path);
    const found: string[] = [];
    let folder = this.root;
    for (const name of parts) {
      const entry = await entryIn(folder, name).catch(() => undefined);
      if (!isFolder(entry)) break;
      folder = entry;
      found.push(name);
    }
    this.entries = await this.load({ handle: this.root, id: '/' });
    this.folder = pathOf(found);
    this.#dialog.requestUpdate();
    this.#dialog.flush();
    if (this.#browser) this.#browser.path = parts.map((_, index) => ({ id: pathOf(parts.slice(0, index + 1)) }));
  }

  followSelection(): void {
    const [first, second] = this.selected;
    this.folder = !first ? '/' : first.children && !second ? first.id : pathOf(partsOf(first.id).slice(0, -1));
    this.#dialog.requestUpdate();
  }

  /** The folder and last name of something typed: a name here, or a path from the root. */
  async #locate(typed: string): Promise<{ folder: FileSystemDirectoryHandle; path: string[]; name: string }> {
    const absolute = /^[/~]/.test(typed);
    const path = absolute ? partsOf(typed.replace(/^~/, '')) : [...partsOf(this.folder), typed];
    const name = path.pop() ?? '';
    const folder = await folderAt(this.root, path).catch(() => undefined);
    if (!folder) throw new Objection(sayWith(this.#dialog, 'There is nothing at “{0}”.', pathOf(path)));
    return { folder, path, name };
  }

  /** What Go To gives: a file to open, or nothing once it has shown a folder. */
  async resolve(typed: string): Promise<FileSystemHandle[]> {
    const { folder, path, name } = await this.#locate(typed);
    const entry = name ? await entryIn(folder, name).catch(() => undefined) : folder;
    if (!entry) throw new Objection(sayWith(this.#dialog, 'There is nothing at “{0}”.', typed));
    await this.goTo(pathOf([...path, name]));
    if (entry.kind === 'file' && !this.#offers(name))
      throw new Objection(sayWith(this.#dialog, '“{0}” is not a kind of file that can be chosen here.', name));
    return entry.kind === 'file' ? [entry] : [];
  }

  /** The file to save into, made if it is new. None if the user would not replace the one that is there. */
  async create(typed: string, fullName: (name: string) => string): Promise<FileSystemHandle[]> {
    const dialog = this.#dialog;
    const { folder, path, name: bare } = await this.#locate(typed);
    const name = fullName(bare);
    const problem = nameProblem(dialog, bare) ?? nameProblem(dialog, name);
    if (problem) throw new Objection(problem);
    const existing = await entryIn(folder, name);
    if (existing?.kind === 'directory') throw new Objection(sayWith(dialog, 'The name “{0}” is already taken.', name));
    const question = sayWith(dialog, '“{0}” already exists. Do you want to replace it?', name);
    const options = {
      informative: say(dialog, 'What is in it now will be lost.'),
      okLabel: say(dialog, 'Replace'),
      destructive: true,
    };
    if (existing && !(await confirm(question, options))) return [];
    const handle = existing ?? (await folder.getFileHandle(name, { create: true }));
    this.discard = existing ? undefined : () => folder.removeEntry(name);
    this.folder = pathOf(path);
    return [handle];
  }

  async newFolder(): Promise<void> {
    const dialog = this.#dialog;
    const parent = await folderAt(this.root, partsOf(this.folder));
    let value = say(dialog, 'untitled folder');
    let informative: string | undefined;
    for (;;) {
      const name = await prompt(say(dialog, 'Name of new folder:'), {
        value,
        informative,
        okLabel: say(dialog, 'Create'),
      });
      if (name === null) return;
      value = name;
      informative =
        nameProblem(dialog, name) ??
        ((await entryIn(parent, name)) && sayWith(dialog, 'The name “{0}” is already taken.', name));
      if (informative) continue;
      await parent.getDirectoryHandle(name, { create: true });
      return this.goTo(pathOf([...partsOf(this.folder), name]));
    }
  }

  explain(error: unknown): string {
    return error instanceof Objection ? error.message : explainFileError(this.#dialog, error);
  }
}
