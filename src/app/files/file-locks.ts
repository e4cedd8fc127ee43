/**
 * Locks that every tab of the origin honours. A handle has no identity that tabs could share, so a file's lock goes by
 * its name: files of one name in different folders merely take turns. Nobody asks the user anything while holding one.
 */
import { TaskQueue } from './task-queue.js';

/** Shared by all work on single files, and held alone for work on a folder. */
const allFiles = 'aqua-files';

/** Stands in for Web Locks, within this page alone. */
const inThisPage = new TaskQueue();

let available: Promise<boolean> | undefined;

/** Pages without a secure context have no Web Locks, and sandboxed frames are refused them. */
export function hasWebLocks(): Promise<boolean> {
  return (available ??= Promise.resolve(navigator.locks?.query()).then(Boolean, () => false));
}

export async function withFileLocks<Result>(names: string[], work: () => Promise<Result>): Promise<Result> {
  if (!(await hasWebLocks())) return inThisPage.run(work);
  // Some disks ignore case. All take locks in one order, so that no two wait for each other.
  const locks = [...new Set(names.map((name) => `aqua-file:${name.normalize().toLowerCase()}`))].sort();
  const take = async ([lock, ...others]: string[]): Promise<Result> =>
    lock ? navigator.locks.request(lock, () => take(others)) : work();
  return navigator.locks.request(allFiles, { mode: 'shared' }, () => take(locks));
}

export async function withAllFilesLocked<Result>(work: () => Promise<Result>): Promise<Result> {
  return (await hasWebLocks()) ? navigator.locks.request(allFiles, work) : inThisPage.run(work);
}
