import { expectThat } from '../../core/errors.js';
import { say, sayWith } from '../../core/strings.js';
import { withFileLocks } from './file-locks.js';
import { TextFormatError } from './text-file.js';

/** The browser's private file system, or undefined where there is none that can be written to. */
export async function privateRoot(): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return 'createWritable' in FileSystemFileHandle.prototype ? await navigator.storage.getDirectory() : undefined;
  } catch {
    return undefined;
  }
}

/** The kind of a failure, such as `NotFoundError`. */
export const errorName = (error: unknown): unknown => Reflect.get(Object(error), 'name');

/** Whether a failure means that nothing of the expected kind has that name. */
export const meansMissing = (error: unknown): boolean =>
  errorName(error) === 'NotFoundError' || errorName(error) === 'TypeMismatchError';

/** The names that lead from a folder to an entry, if that is inside it. */
export async function pathWithin(
  folder: FileSystemDirectoryHandle | undefined,
  entry: FileSystemHandle,
): Promise<string[] | undefined> {
  return (await folder?.resolve(entry).catch(() => null)) ?? undefined;
}

export async function folderAt(
  root: FileSystemDirectoryHandle,
  path: readonly string[],
): Promise<FileSystemDirectoryHandle> {
  let folder = root;
  for (const name of path) folder = await folder.getDirectoryHandle(name);
  return folder;
}

export async function fileAt(root: FileSystemDirectoryHandle, path: readonly string[]): Promise<FileSystemFileHandle> {
  return (await folderAt(root, path.slice(0, -1))).getFileHandle(path.at(-1) ?? '');
}

export type FileOrFolder = FileSystemFileHandle | FileSystemDirectoryHandle;

export const isFile = (entry: FileSystemHandle | undefined): entry is FileSystemFileHandle => entry?.kind === 'file';

/** What has a name in a folder, if anything. */
export async function entryIn(folder: FileSystemDirectoryHandle, name: string): Promise<FileOrFolder | undefined> {
  try {
    return await folder.getFileHandle(name);
  } catch (error) {
    if (errorName(error) === 'NotFoundError') return undefined;
    if (errorName(error) === 'TypeMismatchError') return folder.getDirectoryHandle(name);
    throw error;
  }
}

export async function isSameEntry(a: FileSystemHandle | undefined, b: FileSystemHandle): Promise<boolean> {
  try {
    return a === b || !!(await a?.isSameEntry(b));
  } catch {
    return false;
  }
}

/**
 * Replaces a file's contents, in turn with saves and moves in every tab. The browser writes a copy and swaps it in, so a
 * failure leaves the old file whole.
 */
export async function writeFile(handle: FileSystemFileHandle, data: FileSystemWriteChunkType): Promise<void> {
  expectThat(typeof handle?.createWritable === 'function', 'writeFile()', 'a FileSystemFileHandle', handle);
  await withFileLocks([handle.name], () => replaceContents(handle, data));
}

/** The same, for one who has the file's lock. */
export async function replaceContents(handle: FileSystemFileHandle, data: FileSystemWriteChunkType): Promise<void> {
  const stream = await handle.createWritable();
  try {
    await stream.write(data);
    await stream.close();
  } catch (error) {
    await stream.abort().catch(() => {});
    throw error;
  }
}

/** Whether lists of files leave a name out. Chromium's unfinished copy of a file ends in `.crswap`. */
export const isHiddenName = (name: string): boolean => /^\.|\.crswap$/i.test(name);

/** Why a name cannot be used, in the language of `element`; undefined if it can. The rules are those of the strictest system. */
export function nameProblem(element: Element, name: string): string | undefined {
  const sign = /[\\/:*?"<>|\p{Cc}]/u.exec(name)?.[0];
  if (/^[\s\p{Default_Ignorable_Code_Point}]*$/u.test(name)) return say(element, 'Type a name.');
  if (sign) return sayWith(element, 'A name can’t contain “{0}”.', sign);
  if (/^\.|[. ]$/.test(name)) return say(element, 'A name can’t begin with a period, or end with a period or a space.');
  if (isHiddenName(name) || /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name))
    return sayWith(element, 'The name “{0}” is kept by the system.', name);
  return new Blob([name]).size > 255 ? say(element, 'That name is too long.') : undefined;
}

/** What went wrong with a file and what to do about it, in the language of `element`. */
export function explainFileError(element: Element, error: unknown): string {
  if (error instanceof TextFormatError) {
    return say(
      element,
      error.reason === 'binary'
        ? 'It is not a text file.'
        : 'Its text is in neither UTF-8 nor UTF-16. Save it as UTF-8 in the program that made it.',
    );
  }
  const name = errorName(error);
  if (name === 'QuotaExceededError')
    return say(element, 'There is not enough room. Remove some files, or choose another place.');
  if (name === 'NotFoundError')
    return say(element, 'The file or its folder has been moved or deleted. Choose another place.');
  if (['NotAllowedError', 'SecurityError', 'NoModificationAllowedError'].includes(String(name))) {
    return say(element, 'It is locked, or permission was refused. Allow access, or choose another place.');
  }
  return sayWith(
    element,
    '{0} Try again, or choose another place.',
    String(Reflect.get(Object(error), 'message') ?? error),
  );
}
