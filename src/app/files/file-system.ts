import { say, sayWith } from '../../core/strings.js';
import { TextFormatError } from './text-file.js';

/** The browser's private file system, or undefined where there is none that can be written to. */
export async function privateRoot(): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return 'createWritable' in FileSystemFileHandle.prototype ? await navigator.storage.getDirectory() : undefined;
  } catch {
    return undefined;
  }
}

export async function folderAt(
  root: FileSystemDirectoryHandle,
  path: readonly string[],
): Promise<FileSystemDirectoryHandle> {
  let folder = root;
  for (const name of path) folder = await folder.getDirectoryHandle(name);
  return folder;
}

/** What has a name in a folder, if anything. */
export async function entryIn(folder: FileSystemDirectoryHandle, name: string): Promise<FileSystemHandle | undefined> {
  try {
    return await folder.getFileHandle(name);
  } catch (error) {
    if ((error as Error).name === 'NotFoundError') return undefined;
    if ((error as Error).name === 'TypeMismatchError') return folder.getDirectoryHandle(name);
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

/** Replaces a file's contents. The browser writes a copy and swaps it in, so a failure leaves the old file whole. */
export async function writeFile(handle: FileSystemFileHandle, data: FileSystemWriteChunkType): Promise<void> {
  const stream = await handle.createWritable();
  try {
    await stream.write(data);
    await stream.close();
  } catch (error) {
    await stream.abort().catch(() => {});
    throw error;
  }
}

/** Why a name cannot be used, in the language of `element`; undefined if it can. The rules are those of the strictest system. */
export function nameProblem(element: Element, name: string): string | undefined {
  const sign = /[\\/:*?"<>|\p{Cc}]/u.exec(name)?.[0];
  if (!name.trim()) return say(element, 'Type a name.');
  if (sign) return sayWith(element, 'A name can’t contain “{0}”.', sign);
  if (/^\.|[. ]$/.test(name)) return say(element, 'A name can’t begin with a period, or end with a period or a space.');
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name))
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
  const { name, message } = (error ?? {}) as Partial<Error>;
  if (name === 'QuotaExceededError')
    return say(element, 'There is not enough room. Remove some files, or choose another place.');
  if (name === 'NotFoundError')
    return say(element, 'The file or its folder has been moved or deleted. Choose another place.');
  if (['NotAllowedError', 'SecurityError', 'NoModificationAllowedError'].includes(name ?? '')) {
    return say(element, 'It is locked, or permission was refused. Allow access, or choose another place.');
  }
  return sayWith(element, '{0} Try again, or choose another place.', message ?? String(error));
}
