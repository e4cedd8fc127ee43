/** Recovery copies in IndexedDB, which holds long texts and file handles. docs/applications.md gives the format. */
import type { TextForm } from '../files/text-file.js';

export const recoveryVersion = 1;

/** The `storage-key`, the application's name, and a random name for the document. */
export type CopyId = [storageKey: string, app: string, document: string];

export interface RecoveryCopy {
  version: number;
  id: CopyId;
  /** The window's title. */
  name: string;
  /** What the application's `write` gave. */
  data: string | ArrayBuffer;
  form: TextForm;
  /** Absent for an untitled document. */
  file?: {
    /** Of what the file held when the document last read or wrote it. */
    fingerprint: string | undefined;
    /** In the private file system. */
    privatePath: string[] | undefined;
    /** From the application's root. */
    path: string[] | undefined;
    /** Only for a file on the user's own disk. */
    handle: FileSystemFileHandle | undefined;
  };
}

const databaseName = 'aqua-recovery';
const storeName = 'copies';

let connection: Promise<IDBDatabase> | undefined;

/** It stays open, since a page that is going away has no time to open it. */
function database(): Promise<IDBDatabase> {
  const forget = (): void => (connection = undefined);
  return (connection ??= new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(databaseName);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName, { keyPath: 'id' });
    request.onerror = () => (forget(), reject(request.error));
    request.onsuccess = () => {
      const opened = request.result;
      opened.onclose = forget;
      opened.onversionchange = () => (forget(), opened.close());
      resolve(opened);
    };
  }));
}

/** Requests reach the database in the order of the calls. */
async function transact<Result>(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const transaction = (await database()).transaction(storeName, mode);
  const request = ask(transaction.objectStore(storeName));
  // Otherwise the browser would wait to hear from the page again, which may be gone by then.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const putCopy = (copy: RecoveryCopy): Promise<unknown> => transact('readwrite', (store) => store.put(copy));

export const deleteCopy = (id: CopyId): Promise<unknown> => transact('readwrite', (store) => store.delete(id));

/** Those whose `id` begins so. One of a newer version is left for the library that knows it. */
export async function getCopies(start: string[]): Promise<RecoveryCopy[]> {
  // In IndexedDB's order, a list comes after every string.
  const reading = transact('readonly', (store) => store.getAll(IDBKeyRange.bound(start, [...start, []])));
  const copies: RecoveryCopy[] = await reading.catch(() => []);
  return copies.filter(({ version }) => version === recoveryVersion);
}
