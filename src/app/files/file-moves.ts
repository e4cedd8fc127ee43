/** Moving, renaming and removing, for file managers: in turn with saves in every tab, and followed by open documents. */
import { expectThat } from '../../core/errors.js';
import { withAllFilesLocked, withFileLocks } from './file-locks.js';
import { type FileOrFolder, entryIn, errorName, isSameEntry, pathWithin, replaceContents } from './file-system.js';
import { withOpenFilesFollowing } from './open-files.js';

type Folder = FileSystemDirectoryHandle;

/** How browsers say that they cannot move this kind of entry, or not on this disk. */
const cannotMove: unknown[] = ['NotSupportedError', 'NotAllowedError', 'SecurityError'];

function expectPlace(caller: string, folder: Folder, name: string): void {
  expectThat(folder?.kind === 'directory', caller, 'a FileSystemDirectoryHandle', folder);
  expectThat(typeof name === 'string' && !/^\.{0,2}$|[/\\]/.test(name), caller, 'the name of a file or folder', name);
}

async function existing(folder: Folder, name: string): Promise<FileOrFolder> {
  const entry = await entryIn(folder, name);
  if (!entry) throw new DOMException(`There is nothing named “${name}”.`, 'NotFoundError');
  return entry;
}

/** Works on an entry while nothing else writes to it, or to a file with one of the other names. */
async function whileLocked<Result>(
  folder: Folder,
  [name, ...others]: [string, ...string[]],
  work: (entry: FileOrFolder) => Promise<Result>,
): Promise<Result> {
  const { kind } = await existing(folder, name);
  const locked = async (): Promise<Result> => work(await existing(folder, name));
  return kind === 'file' ? withFileLocks([name, ...others], locked) : withAllFilesLocked(locked);
}

/** The browser's own move needs no room, and keeps the date. False where there is none. */
async function moveNatively(entry: FileOrFolder, to: Folder, name: string): Promise<boolean> {
  if (!('move' in entry) || typeof entry.move !== 'function') return false;
  try {
    await entry.move(to, name);
    return true;
  } catch (error) {
    if (cannotMove.includes(errorName(error))) return false;
    throw error;
  }
}

async function moveByCopying(from: Folder, file: FileSystemFileHandle, to: Folder, name: string): Promise<void> {
  const copy = await to.getFileHandle(name, { create: true });
  try {
    await replaceContents(copy, await file.getFile());
    await from.removeEntry(file.name);
  } catch (error) {
    await to.removeEntry(name).catch(() => {});
    throw error;
  }
}

async function moveContents(from: Folder, to: Folder): Promise<void> {
  const entries = [];
  for await (const entry of from.values()) entries.push(entry);
  for (const { name } of entries) await transfer(from, name, to, name);
}

/** Neither folder is removed unless it is empty, so each file is in one of them whatever happens. */
async function movePiecemeal(from: Folder, folder: Folder, to: Folder, name: string): Promise<void> {
  const target = await to.getDirectoryHandle(name, { create: true });
  try {
    await moveContents(folder, target);
    await from.removeEntry(folder.name);
  } catch (error) {
    await moveContents(target, folder);
    await to.removeEntry(name);
    throw error;
  }
}

async function transfer(from: Folder, name: string, to: Folder, newName: string): Promise<FileOrFolder> {
  if (await entryIn(to, newName))
    throw new DOMException(`The name “${newName}” is already taken.`, 'InvalidModificationError');
  // A handle of our own, since moving one changes it.
  const entry = await existing(from, name);
  if (!(await moveNatively(entry, to, newName)))
    await (entry.kind === 'file' ? moveByCopying(from, entry, to, newName) : movePiecemeal(from, entry, to, newName));
  return existing(to, newName);
}

/**
 * Moves or renames the file or folder that has `name` in `folder`, and resolves with its new handle. It waits for saves
 * that are under way, open documents follow it, and it replaces nothing. If it fails, all stays where it was.
 */
export async function moveEntry(
  folder: FileSystemDirectoryHandle,
  name: string,
  destination: FileSystemDirectoryHandle,
  newName = name,
): Promise<FileSystemFileHandle | FileSystemDirectoryHandle> {
  expectPlace('moveEntry()', folder, name);
  expectPlace('moveEntry()', destination, newName);
  return whileLocked(folder, [name, newName], async (entry) => {
    if (name === newName && (await isSameEntry(folder, destination))) return entry;
    if (entry.kind === 'directory' && (await pathWithin(entry, destination)))
      throw new DOMException('A folder cannot be moved into itself.', 'InvalidModificationError');
    return withOpenFilesFollowing(entry, () => transfer(folder, name, destination, newName));
  });
}

/**
 * Removes for good the file or folder that has `name` in `folder`. It waits for saves that are under way, and needs no
 * room. An open document that loses its file counts as unsaved from then on.
 */
export async function removeEntry(folder: FileSystemDirectoryHandle, name: string): Promise<void> {
  expectPlace('removeEntry()', folder, name);
  const remove = async (): Promise<undefined> => void (await folder.removeEntry(name, { recursive: true }));
  await whileLocked(folder, [name], (entry) => withOpenFilesFollowing(entry, remove));
}
