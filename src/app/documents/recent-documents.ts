import { Memory } from '../../behaviors/storage/memory.js';
import type { BaseElement } from '../../core/base-element.js';
import { storedWords } from '../../core/store.js';
import { folderAt, isSameEntry, privateRoot } from '../files/file-system.js';
import { partsOf, pathOf } from '../files/paths.js';

export interface Rooted extends BaseElement {
  readonly name: string;
  readonly root?: FileSystemDirectoryHandle;
}

/** One from an earlier visit has only its path. */
export interface Recent {
  name: string;
  path?: string;
  handle?: FileSystemFileHandle;
}

const mostRecent = 10;

/** The documents of an application's Open Recent menu. */
export class RecentDocuments {
  readonly #app: Rooted;
  readonly #memory: Memory;
  #all?: Recent[];

  constructor(app: Rooted) {
    this.#app = app;
    this.#memory = new Memory(app, 'apps', () => app.name);
  }

  get all(): Recent[] {
    return (this.#all ??= (storedWords(this.#memory.read().recent) ?? []).map((path) => ({
      path,
      name: partsOf(path).at(-1) ?? '',
    })));
  }

  set all(all: Recent[]) {
    this.#all = all.slice(0, mostRecent);
    this.#memory.write({ recent: this.#all.flatMap(({ path }) => path ?? []) });
    this.#app.requestUpdate();
  }

  async add(handle: FileSystemFileHandle): Promise<void> {
    const parts = await (this.#app.root ?? (await privateRoot()))?.resolve(handle).catch(() => null);
    const path = parts ? pathOf(parts) : undefined;
    const same = await Promise.all(
      this.all.map((entry) => (path && entry.path === path) || isSameEntry(entry.handle, handle)),
    );
    this.all = [{ name: handle.name, path, handle }, ...this.all.filter((_, index) => !same[index])];
  }

  async find({ name, path = '', handle }: Recent): Promise<FileSystemFileHandle> {
    if (handle) return handle;
    const root = (this.#app.root ?? (await privateRoot())) as FileSystemDirectoryHandle;
    return (await folderAt(root, partsOf(path).slice(0, -1))).getFileHandle(name);
  }
}
