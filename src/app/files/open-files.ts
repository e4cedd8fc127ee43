/** Tells open files, in this tab and in others, that they have been moved or removed. */
import { type FileOrFolder, fileAt, isFile, isSameEntry, pathWithin, privateRoot } from './file-system.js';
import { pathAfter } from './paths.js';
import { TaskQueue } from './task-queue.js';

export interface OpenFile {
  readonly handle: FileSystemFileHandle;
  /** Where it is in the private file system, which is all that another tab can say of it. */
  privatePath: string[] | undefined;
  /** It is now this file, or none. The caller may hold its lock. */
  follow(handle: FileSystemFileHandle | undefined): Promise<void>;
}

const holders = new Set<() => OpenFile[]>();
const news = new TaskQueue();
const channelName = 'aqua-file-moves';
/** Open only while some file is. */
let channel: BroadcastChannel | undefined;

const openFiles = (): OpenFile[] => [...holders].flatMap((files) => files());

/** Says whether the files that a function lists are to be told. */
export function followMoves(files: () => OpenFile[], wanted: boolean): void {
  if (wanted) holders.add(files);
  else holders.delete(files);
  if (holders.size && !channel) {
    channel = new BroadcastChannel(channelName);
    channel.onmessage = ({ data }) => news.run(() => hear(data));
  } else if (!holders.size) {
    channel?.close();
    channel = undefined;
  }
}

/** Resolves once open files have followed the moves that other tabs have told of so far. */
export const movesFollowed = (): Promise<void> => news.run(() => {});

async function hear({ from, to }: { from: string[]; to?: string[] }): Promise<void> {
  const root = await privateRoot();
  if (!root) return;
  for (const file of openFiles()) {
    const rest = file.privatePath && pathAfter(file.privatePath, from);
    if (!rest) continue;
    const path = to && [...to, ...rest];
    await file.follow(path && (await fileAt(root, path).catch(() => undefined)));
    // It may have been moved on already, and the next message then starts from here.
    file.privatePath = path ?? file.privatePath;
  }
}

/** Does something that moves an entry, or removes it, and then tells the open files that were in it. */
export async function withOpenFilesFollowing<Moved extends FileOrFolder | undefined>(
  entry: FileOrFolder,
  change: () => Promise<Moved>,
): Promise<Moved> {
  await movesFollowed();
  const root = await privateRoot();
  const from = await pathWithin(root, entry);
  const affected = new Map<OpenFile, string[]>();
  for (const file of openFiles()) {
    const rest = isFile(entry) ? (await isSameEntry(entry, file.handle)) && [] : await pathWithin(entry, file.handle);
    if (rest) affected.set(file, rest);
  }
  const result = await change();
  const moved: FileOrFolder | undefined = result;
  if (from) {
    const to = moved && (await pathWithin(root, moved));
    // A channel does not hear itself.
    const sender = channel ?? new BroadcastChannel(channelName);
    sender.postMessage({ from, to });
    if (sender !== channel) sender.close();
  }
  for (const [file, rest] of affected)
    await file.follow(moved?.kind === 'directory' ? await fileAt(moved, rest).catch(() => undefined) : moved);
  return result;
}
