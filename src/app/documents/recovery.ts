import { storageKeyOf } from '../../behaviors/storage/memory.js';
import { warn } from '../../core/errors.js';
import { listen } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';
import { fileAt, privateRoot } from '../files/file-system.js';
import { type Asker, tellNotRestored } from './document-alerts.js';
import type { AquaDocument } from './document.js';
import type { Rooted } from './recent-documents.js';
import { RecoveryKeeper, claimCopy } from './recovery-keeper.js';
import { type CopyId, type RecoveryCopy, copyIds, deleteCopy, getCopy } from './recovery-store.js';

/** How long the page before a reload may still hold its copies, in milliseconds. A tab that is alive holds them on. */
const handOverTime = 5000;

export interface Restorer {
  /** Shows a copy as an unsaved document. */
  restore(copy: RecoveryCopy, handle: FileSystemFileHandle | undefined): Promise<AquaDocument>;
  asker(name: string): Asker;
}

/** Begins with the time, so that documents come back in the order in which they were first changed. */
const newName = (): string => `${Date.now()}-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;

/** Keeps an application's unsaved work through a reload or a crash, if it has a `storage-key`. */
export class Recovery {
  readonly #app: Rooted;
  readonly #restorer: Restorer;
  readonly #keepers = new Map<AquaDocument, RecoveryKeeper>();
  /** The copies that this application has made or taken up, which it must not restore again. */
  readonly #own = new Set<string>();
  #stopListening?: () => void;

  constructor(app: Rooted, restorer: Restorer) {
    this.#app = app;
    this.#restorer = restorer;
  }

  /** Call it after every change to a document. */
  update(document: AquaDocument, unsaved: boolean): void {
    const keeper = this.#keepers.get(document);
    if (!unsaved) {
      void keeper?.drop();
      this.#setKeeper(document, undefined);
    } else if (keeper) keeper.edited();
    else {
      const key = storageKeyOf(this.#app);
      if (key) this.#keep(document, [key, this.#app.name, newName()]);
    }
  }

  /** Copies stay for the next launch while the application is out of the page, and are taken back when it returns. */
  connectionChanged(): void {
    for (const [document, keeper] of this.#keepers) {
      if (this.#app.isConnected) this.#keep(document, keeper.id);
      else void keeper.leave();
    }
    this.#listen();
  }

  /** Brings back the documents of tabs that have gone. */
  async restoreAll(): Promise<void> {
    const key = storageKeyOf(this.#app);
    const ids = key ? await copyIds(key, this.#app.name).catch(() => []) : [];
    await Promise.all(ids.map((id) => this.#restore(id)));
  }

  async #restore(id: CopyId): Promise<void> {
    const [, , name] = id;
    if (this.#own.has(name)) return;
    this.#own.add(name);
    const release = await claimCopy(id, AbortSignal.timeout(handOverTime));
    const copy = release && (await getCopy(id).catch(() => undefined));
    if (!copy || !this.#app.isConnected) {
      this.#own.delete(name);
      return release?.();
    }
    try {
      const document = await this.#restorer.restore(copy, await this.#fileOf(copy));
      this.update(document, false);
      this.#keep(document, id, release);
    } catch (error) {
      if ((await tellNotRestored(this.#restorer.asker(copy.name), error)) === 'lose') await deleteCopy(id);
      release();
    }
  }

  async #fileOf({ file }: RecoveryCopy): Promise<FileSystemFileHandle | undefined> {
    const root = file?.privatePath ? await privateRoot() : this.#app.root;
    const path = file?.privatePath ?? file?.path;
    // A handle from the root has the root's permission, which a stored one has lost.
    const found = root && path && (await fileAt(root, path).catch(() => undefined));
    return found ?? file?.handle;
  }

  #keep(document: AquaDocument, id: CopyId, release?: () => void): void {
    const failed = (error: unknown): void => warn(this.#app, `a recovery copy could not be kept (${String(error)}).`);
    const keeper = new RecoveryKeeper(document, id, failed, release);
    this.#own.add(id[2]);
    this.#setKeeper(document, keeper);
    keeper.edited();
  }

  #setKeeper(document: AquaDocument, keeper: RecoveryKeeper | undefined): void {
    if (keeper) this.#keepers.set(document, keeper);
    else this.#keepers.delete(document);
    this.#listen();
  }

  #listen(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    if (!this.#keepers.size || !this.#app.isConnected) return;
    const keepAll = (): void => this.#keepers.forEach((keeper) => void keeper.keep());
    const { ownerDocument } = this.#app;
    const stop = listen(windowOf(this.#app), { beforeunload: keepAll, pagehide: keepAll });
    ownerDocument.addEventListener('visibilitychange', keepAll);
    this.#stopListening = () => (stop(), ownerDocument.removeEventListener('visibilitychange', keepAll));
  }
}
