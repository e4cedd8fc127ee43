import { withFileLocks } from '../files/file-locks.js';
import { meansMissing, pathWithin, privateRoot, replaceContents } from '../files/file-system.js';
import { type OpenFile, movesFollowed } from '../files/open-files.js';

/** A longer file is known by its size and date, since a digest needs all of it in memory. */
const longestDigested = 64 * 2 ** 20;

const trashFolder = '.Trash';

let askedToPersist = false;

/** Names a file's contents, whatever its name and date. Digests need a secure context. */
async function digestOf(contents: Blob): Promise<string | undefined> {
  if (!crypto.subtle || contents.size > longestDigested) return undefined;
  const digest = await crypto.subtle.digest('SHA-256', await contents.arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

const stampOf = ({ lastModified, size }: File): string => `${lastModified} ${size}`;

const fingerprintOf = async (file: File): Promise<string> => (await digestOf(file)) ?? stampOf(file);

/** What keeps a file from being written, until the user agrees. */
export interface Obstacle {
  /** The file is in the Trash. */
  trash?: boolean;
  /** The fingerprint of what someone else has written to it. */
  overwriting?: string;
}

export interface FileKeeper {
  /** The folder that the application browses, if that is not the private file system. */
  root(): FileSystemDirectoryHandle | undefined;
  /** The file has a new name or place, or has gone or come back. */
  fileChanged(file: DocumentFile, formerPath: string[] | undefined): void;
}

/** A document's file: where it is, and what it held when last read or written. */
export class DocumentFile implements OpenFile {
  handle: FileSystemFileHandle;
  fingerprint: string | undefined;
  /** From the application's root. */
  path: string[] | undefined;
  privatePath: string[] | undefined;
  /** It was not there when last looked for. */
  missing = false;
  readonly #keeper: FileKeeper;

  private constructor(keeper: FileKeeper, handle: FileSystemFileHandle) {
    this.#keeper = keeper;
    this.handle = handle;
  }

  static async at(keeper: FileKeeper, handle: FileSystemFileHandle): Promise<DocumentFile> {
    const file = new DocumentFile(keeper, handle);
    await file.#goTo(handle);
    return file;
  }

  get inTrash(): boolean {
    return [this.path, this.privatePath].some((path) => path?.slice(0, -1).includes(trashFolder));
  }

  async #goTo(handle: FileSystemFileHandle): Promise<void> {
    const root = this.#keeper.root();
    this.privatePath = await pathWithin(await privateRoot(), handle);
    this.path = root ? await pathWithin(root, handle) : this.privatePath;
    this.handle = handle;
  }

  async follow(handle: FileSystemFileHandle | undefined): Promise<void> {
    const { path } = this;
    if (handle) await this.#goTo(handle);
    this.missing = !handle;
    this.#keeper.fileChanged(this, path);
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
  read(withBytes = false): Promise<{ file: File; fingerprint: string; bytes?: Uint8Array }> {
    return this.#reading(async () => {
      const file = await this.handle.getFile();
      const [fingerprint, buffer] = await Promise.all([fingerprintOf(file), withBytes && file.arrayBuffer()]);
      return { file, fingerprint, bytes: buffer ? new Uint8Array(buffer) : undefined };
    });
  }

  /** Brings `missing` up to date. */
  async lookFor(): Promise<void> {
    const missing = await this.#reading(() => this.handle.getFile()).then(() => false, meansMissing);
    if (missing === this.missing) return;
    this.missing = missing;
    this.#keeper.fileChanged(this, this.path);
  }

  /** For a move that the page has made by itself. Says whether the new file holds what the old one was known to. */
  movedTo(handle: FileSystemFileHandle): Promise<boolean> {
    return this.#locked(async () => {
      const fingerprint = await fingerprintOf(await handle.getFile());
      await this.follow(handle);
      return fingerprint === this.fingerprint;
    });
  }

  /** Writes, or gives the obstacle that the user has not agreed to yet. */
  write(contents: Blob, agreed: Obstacle): Promise<Obstacle | undefined> {
    return this.#locked(async () => {
      const found = await fingerprintOf(await this.handle.getFile());
      if (this.inTrash && !agreed.trash) return { trash: true };
      if (found !== this.fingerprint && found !== agreed.overwriting) return { overwriting: found };
      const digest = await digestOf(contents);
      await replaceContents(this.handle, contents);
      this.fingerprint = digest ?? stampOf(await this.handle.getFile());
      this.missing = false;
      this.#askToPersist();
      return undefined;
    });
  }

  /** Takes away the empty file that the Save sheet made, unless someone else has written to it since. */
  removeIfEmpty(remove: () => Promise<void>): Promise<void> {
    return this.#locked(async () => void ((await this.handle.getFile()).size || (await remove())));
  }

  /** Otherwise the browser may clear the private file system when it runs short of room. */
  #askToPersist(): void {
    if (askedToPersist || !this.privatePath) return;
    askedToPersist = true;
    navigator.storage.persist?.().catch(() => {});
  }
}

/** The fingerprint of a file that has just been made. */
export const emptyFingerprint = (): Promise<string | undefined> => digestOf(new Blob());
