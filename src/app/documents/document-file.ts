import { withFileLocks } from '../files/file-locks.js';
import { meansMissing, pathWithin, privateRoot, replaceContents } from '../files/file-system.js';
import { type OpenFile, movesFollowed } from '../files/open-files.js';

/** A longer file is known by its size and date, since a digest needs all of it in memory. */
const longestDigested = 64 * 2 ** 20;

/** The name of the folder that is the Trash, and the obstacle that it is to saving. */
export const inTheTrash = '.Trash';

let persisting: Promise<boolean> | undefined;

/** Names a file's contents, whatever its name and date. Digests need a secure context. */
export async function digestOf(contents: Blob): Promise<string | undefined> {
  if (!crypto.subtle || contents.size > longestDigested) return undefined;
  const digest = await crypto.subtle.digest('SHA-256', await contents.arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

const stampOf = ({ lastModified, size }: File): string => `${lastModified} ${size}`;

const fingerprintOf = async (file: File): Promise<string> => (await digestOf(file)) ?? stampOf(file);

/** A document's file: where it is, and what it held when last read or written. */
export class DocumentFile implements OpenFile {
  handle: FileSystemFileHandle;
  fingerprint: string | undefined;
  /** From the application's root. */
  path: string[] | undefined;
  privatePath: string[] | undefined;
  /** It was not there when last looked for. */
  missing = false;
  readonly #app: { readonly root?: FileSystemDirectoryHandle };
  readonly #changed: (formerPath?: string[]) => void;

  /** It knows where it is once it has been told to `follow` its handle. */
  constructor(
    handle: FileSystemFileHandle,
    app: { readonly root?: FileSystemDirectoryHandle },
    changed: (formerPath?: string[]) => void,
  ) {
    this.handle = handle;
    this.#app = app;
    this.#changed = changed;
  }

  get inTrash(): boolean {
    return [this.path, this.privatePath].some((path) => path?.slice(0, -1).includes(inTheTrash));
  }

  async follow(handle: FileSystemFileHandle | undefined): Promise<void> {
    const { path } = this;
    const { root } = this.#app;
    if (handle) {
      this.privatePath = await pathWithin(await privateRoot(), handle);
      this.path = root ? await pathWithin(root, handle) : this.privatePath;
      this.handle = handle;
    }
    this.missing = !handle;
    this.#changed(path);
  }

  /** Works on the file with its lock held, wherever it has been moved while that was waited for. */
  async #locked<Result>(work: () => Promise<Result>): Promise<Result> {
    for (;;) {
      const { name } = this.handle;
      const done = await withFileLocks([name], async () => {
        await movesFollowed();
        return this.handle.name === name && { result: await work() };
      });
      if (done) return done.result;
    }
  }

  /** Reading need not wait for the lock, unless it runs into a save or a move. */
  #reading<Result>(work: () => Promise<Result>): Promise<Result> {
    return work().catch(() => this.#locked(work));
  }

  /** What it holds now. `bytes` are those of the same moment, if they were asked for. */
  read(withBytes = false): Promise<{ data: File; fingerprint: string; bytes?: Uint8Array }> {
    return this.#reading(async () => {
      const file = await this.handle.getFile();
      const [fingerprint, buffer] = await Promise.all([fingerprintOf(file), withBytes && file.arrayBuffer()]);
      return { data: file, fingerprint, bytes: buffer ? new Uint8Array(buffer) : undefined };
    });
  }

  /** Brings `missing` up to date. Another file that takes the name of one that has gone does not bring that back. */
  async lookFor(): Promise<void> {
    const missing = await this.#reading(async () => {
      const file = await this.handle.getFile();
      return this.missing && (await fingerprintOf(file)) !== this.fingerprint;
    }).catch((error: unknown) => this.missing || meansMissing(error));
    if (missing === this.missing) return;
    this.missing = missing;
    this.#changed();
  }

  /** For a move that the page has made by itself. Says whether the new file holds what the old one was known to. */
  movedTo(handle: FileSystemFileHandle): Promise<boolean> {
    return this.#locked(async () => {
      const fingerprint = await fingerprintOf(await handle.getFile());
      await this.follow(handle);
      return fingerprint === this.fingerprint;
    });
  }

  /** Writes, or gives an obstacle that the user has not agreed to: the Trash, or the fingerprint of another's change. */
  write(contents: Blob, agreed: string[]): Promise<string | undefined> {
    return this.#locked(async () => {
      const found = await fingerprintOf(await this.handle.getFile());
      if (this.inTrash && !agreed.includes(inTheTrash)) return inTheTrash;
      if (found !== this.fingerprint && !agreed.includes(found)) return found;
      await replaceContents(this.handle, contents);
      this.fingerprint = (await digestOf(contents)) ?? stampOf(await this.handle.getFile());
      // Otherwise the browser may clear the private file system when it runs short of room.
      if (this.privatePath) persisting ??= navigator.storage.persist?.().catch(() => false);
      return undefined;
    });
  }

  /** Takes away the empty file that the Save sheet made, unless someone else has written to it since. */
  removeIfEmpty(remove: () => Promise<void>): Promise<void> {
    return this.#locked(async () => void ((await this.handle.getFile()).size || (await remove())));
  }
}
