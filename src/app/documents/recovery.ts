import { storageKeyOf } from '../../behaviors/storage/memory.js';
import { warn } from '../../core/errors.js';
import { hasWebLocks } from '../files/file-locks.js';
import { fileAt, privateRoot } from '../files/file-system.js';
import type { AquaDocument } from './document.js';
import type { Rooted } from './recent-documents.js';
import { type CopyId, type RecoveryCopy, deleteCopy, getCopies, putCopy, recoveryVersion } from './recovery-store.js';

/** From an edit until its copy is made, in milliseconds. Further edits do not put it off. */
const copyDelay = 700;
/** How long the page before a reload may still claim its copies. A tab that is alive claims them for longer. */
const handOverTime = 5000;

type Release = () => void;

/** The copy of one unsaved document. */
interface Kept {
  id: CopyId;
  claim: Promise<Release | undefined>;
  /** Set while the copy is behind the document. */
  timer?: number;
  /** The last try failed, so it is behind although no timer runs. */
  failed?: boolean;
  /** The number of the last copy that was stored. An application can take longer over one than over the next. */
  stored: number;
}

/** Shows a copy as an unsaved document. If it cannot, it gives whether the user wants the copy gone. */
export type Restore = (copy: RecoveryCopy, handle?: FileSystemFileHandle) => Promise<AquaDocument | boolean>;

/**
 * Marks a copy as that of a live document, so that no other tab restores it. The browser ends the claim when the tab
 * goes. Resolves with the function that ends it sooner, or with undefined if `signal` gave up the wait.
 */
async function claimCopy(id: CopyId, signal?: AbortSignal): Promise<Release | undefined> {
  if (!(await hasWebLocks())) return () => {};
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    navigator.locks.request(`aqua-recovery:${id[2]}`, { signal }, hold).catch(() => resolve(undefined));
  });
}

async function copyOf({ name, storage }: AquaDocument, id: CopyId): Promise<RecoveryCopy> {
  const { form, file: own } = storage;
  // Noted before the text is, so that older text can never pass for a change to a newer file.
  const file = own && {
    fingerprint: own.fingerprint,
    privatePath: own.privatePath,
    path: own.path,
    // Only the browser's own handles can be stored.
    handle: !own.privatePath && String(own.handle) === '[object FileSystemFileHandle]' ? own.handle : undefined,
  };
  const written = await storage.dataFor(name);
  const data = typeof written === 'string' ? written : await written.arrayBuffer();
  return { version: recoveryVersion, id, name, data, form, file };
}

/** Keeps an application's unsaved work through a reload or a crash, if it has a `storage-key`. */
export class Recovery {
  readonly #app: Rooted;
  readonly #kept = new Map<AquaDocument, Kept>();
  /** The copies that this application has made or taken up, which it must not restore again. */
  readonly #own = new Set<string>();
  #copiesBegun = 0;

  constructor(app: Rooted) {
    this.#app = app;
    app.addController(this);
  }

  /** Copies stay for the next launch while the application is out of the page, and are taken back when it returns. */
  hostDisconnected(): void {
    for (const [document, kept] of this.#kept) void this.#release(kept, this.#store(document, kept));
  }

  hostConnected(): void {
    for (const [document, { id }] of this.#kept) this.#keep(document, id);
  }

  /** Call it after every change to a document. */
  update(document: AquaDocument, unsaved: boolean): void {
    const kept = this.#kept.get(document);
    if (!kept) {
      const key = unsaved && storageKeyOf(this.#app);
      // The time comes first, so that documents come back in the order in which they were changed.
      if (key) this.#keep(document, [key, this.#app.name, `${Date.now()}-${Math.random()}`]);
    } else if (unsaved) kept.timer ??= setTimeout(() => this.#store(document, kept), copyDelay);
    else {
      this.#kept.delete(document);
      clearTimeout(kept.timer);
      kept.stored = Infinity;
      void this.#release(kept, deleteCopy(kept.id));
    }
  }

  /** For a page that is hidden or about to go. */
  storeAll = (): void => this.#kept.forEach((kept, document) => this.#store(document, kept));

  /** Brings back the documents of tabs that have gone. */
  async restoreAll(restore: Restore): Promise<void> {
    const key = storageKeyOf(this.#app);
    for (const { id } of key ? await getCopies([key, this.#app.name]) : [])
      if (!this.#own.has(id[2])) void this.#restore(id, restore);
  }

  async #restore(id: CopyId, restore: Restore): Promise<void> {
    this.#own.add(id[2]);
    const claim = claimCopy(id, AbortSignal.timeout(handOverTime));
    const release = await claim;
    // Its tab may have changed or removed it during the wait.
    const [copy] = release ? await getCopies(id) : [];
    if (copy && this.#app.isConnected) {
      const document = await restore(copy, await this.#fileOf(copy));
      if (typeof document === 'object') {
        this.update(document, false);
        return this.#keep(document, id, claim);
      }
      if (document) await deleteCopy(id);
    } else this.#own.delete(id[2]);
    release?.();
  }

  async #fileOf({ file }: RecoveryCopy): Promise<FileSystemFileHandle | undefined> {
    const root = file?.privatePath ? await privateRoot() : this.#app.root;
    const path = file?.privatePath ?? file?.path;
    // A handle from the root has the root's permission, which a stored one has lost.
    return (root && path && (await fileAt(root, path).catch(() => undefined))) ?? file?.handle;
  }

  #keep(document: AquaDocument, id: CopyId, claim = claimCopy(id)): void {
    this.#own.add(id[2]);
    this.#kept.set(document, { id, claim, stored: 0 });
    this.update(document, true);
  }

  async #store(document: AquaDocument, kept: Kept): Promise<void> {
    if (!kept.timer && !kept.failed) return;
    clearTimeout(kept.timer);
    kept.timer = undefined;
    kept.failed = false;
    const number = ++this.#copiesBegun;
    try {
      const copy = await copyOf(document, kept.id);
      if (number < kept.stored) return;
      kept.stored = number;
      await putCopy(copy);
    } catch (error) {
      kept.failed = true;
      warn(this.#app, `a recovery copy could not be kept (${String(error)}).`);
    }
  }

  async #release({ claim }: Kept, after: Promise<unknown>): Promise<void> {
    await after.catch(() => {});
    (await claim)?.();
  }
}
