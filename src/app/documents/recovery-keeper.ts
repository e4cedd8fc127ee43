import { hasWebLocks } from '../files/file-locks.js';
import { asBlob } from './document-storage.js';
import type { AquaDocument } from './document.js';
import { type CopyId, type RecoveryCopy, deleteCopy, putCopy, recoveryVersion } from './recovery-store.js';

/** From an edit until its copy is made, in milliseconds. Further edits do not put it off. */
const copyDelay = 700;

/**
 * Marks a copy as that of a live document, so that no other tab restores it. The browser ends the claim when the tab
 * goes. Resolves with the function that ends it sooner, or with undefined if `signal` gave up the wait.
 */
export async function claimCopy(id: CopyId, signal?: AbortSignal): Promise<(() => void) | undefined> {
  if (!(await hasWebLocks())) return () => {};
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    navigator.locks.request(`aqua-recovery:${id[2]}`, { signal }, hold).catch(() => resolve(undefined));
  });
}

/** Keeps the recovery copy of one unsaved document up to date. */
export class RecoveryKeeper {
  readonly id: CopyId;
  readonly #document: AquaDocument;
  readonly #failed: (error: unknown) => void;
  readonly #claim: Promise<(() => void) | undefined>;
  #timer?: number;
  /** Copies are numbered, since an application can take longer over one than over the next. */
  #begun = 0;
  #stored = 0;
  #behind = false;

  constructor(document: AquaDocument, id: CopyId, failed: (error: unknown) => void, release?: () => void) {
    this.id = id;
    this.#document = document;
    this.#failed = failed;
    this.#claim = release ? Promise.resolve(release) : claimCopy(id);
  }

  edited(): void {
    this.#behind = true;
    this.#timer ??= setTimeout(() => void this.keep(), copyDelay);
  }

  /** Makes a copy now, unless the last one is up to date. */
  async keep(): Promise<void> {
    this.#stopTimer();
    if (!this.#behind) return;
    this.#behind = false;
    const number = ++this.#begun;
    try {
      const copy = await this.#copy();
      if (number < this.#stored) return;
      this.#stored = number;
      await putCopy(copy);
    } catch (error) {
      this.#behind = true;
      this.#failed(error);
    }
  }

  /** The document has been saved or discarded. */
  async drop(): Promise<void> {
    this.#stopTimer();
    this.#stored = Infinity;
    await deleteCopy(this.id).catch(this.#failed);
    (await this.#claim)?.();
  }

  /** The document has left the page unsaved, so its copy is for the next launch. */
  async leave(): Promise<void> {
    await this.keep();
    (await this.#claim)?.();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #copy(): Promise<RecoveryCopy> {
    const { name, content, storage } = this.#document;
    const { file, form } = storage;
    // Noted before the text is, so that older text can never pass for a change to a newer file.
    const place = file && {
      fingerprint: file.fingerprint,
      privatePath: file.privatePath,
      path: file.path,
      handle: !file.privatePath && isBrowsersOwn(file.handle) ? file.handle : undefined,
    };
    const written = await content.write(storage.formatOf(name));
    const data = typeof written === 'string' ? written : await asBlob(written).arrayBuffer();
    return { version: recoveryVersion, id: this.id, name, data, form, file: place };
  }
}

/** Only such a handle can be stored. */
const isBrowsersOwn = (handle: FileSystemFileHandle): boolean =>
  typeof FileSystemFileHandle === 'function' && handle instanceof FileSystemFileHandle;
