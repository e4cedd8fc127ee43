import { Memory } from '../../behaviors/storage/memory.js';
import type { BaseElement } from '../../core/base-element.js';
import { storedWords } from '../../core/store.js';
import { fileAt, isSameEntry } from '../files/file-system.js';
import { partsOf, pathOf } from '../files/paths.js';
import { TaskQueue } from '../files/task-queue.js';
import type { DocumentFile } from './document-file.js';

export interface Rooted extends BaseElement {
  readonly name: string;
  readonly root?: FileSystemDirectoryHandle;
}

/** One from another tab or an earlier visit has only its path, and one from outside the root only its handle. */
export interface Recent {
  name: string;
  path?: string;
  handle?: FileSystemFileHandle;
}

const mostRecent = 10;

/** The documents of an application's Open Recent menu, which tabs share. */
export class RecentDocuments {
  readonly #app: Rooted;
  readonly #memory: Memory;
  readonly #noting = new TaskQueue();
  #all: Recent[] = [];
  /** The stored paths that `#all` has taken in. */
  #seen = '';

  constructor(app: Rooted) {
    this.#app = app;
    this.#memory = new Memory(app, 'apps', () => app.name);
  }

  #storedPaths(): string[] {
    return storedWords(this.#memory.read().recent) ?? [];
  }

  get all(): Recent[] {
    const paths = this.#storedPaths();
    if (String(paths) !== this.#seen) {
      const stored = paths.map(
        (path) => this.#all.find((recent) => recent.path === path) ?? { path, name: partsOf(path).at(-1) ?? '' },
      );
      this.#all = [...stored, ...this.#all.filter(({ path }) => !path)].slice(0, mostRecent);
      this.#seen = String(paths);
    }
    return this.#all;
  }

  set all(all: Recent[]) {
    this.#all = all.slice(0, mostRecent);
    this.#memory.write({ recent: this.#all.flatMap(({ path }) => path ?? []) });
    this.#seen = String(this.#storedPaths());
    this.#app.requestUpdate();
  }

  /** Puts a file first, in place of where it was before a move. What is in the Trash is not listed. */
  note({ handle, path: parts, inTrash }: DocumentFile, formerPath?: string[]): Promise<void> {
    const path = parts && pathOf(parts);
    const replaced = [path, formerPath && pathOf(formerPath)];
    return this.#noting.run(async () => {
      const same = new Set<Recent>();
      for (const recent of this.all) if (!path && (await isSameEntry(recent.handle, handle))) same.add(recent);
      const others = this.all.filter((recent) => !same.has(recent) && !(recent.path && replaced.includes(recent.path)));
      this.all = inTrash ? others : [{ name: handle.name, path, handle }, ...others];
    });
  }

  async find({ path = '', handle }: Recent): Promise<FileSystemFileHandle> {
    if (handle) return handle;
    return fileAt(this.#app.root ?? (await navigator.storage.getDirectory()), partsOf(path));
  }
}
