// Each thing in the Trash has a folder of its own, with a note of where it came from.
import { exists, folderAt, itemsIn, move, parentOf, remove } from './disk.js';

export const trash = '/.Trash';
const note = '.origin';

export async function trashedItems() {
  const items = [];
  // It is not made until it is needed, which a full disk would refuse.
  const folder = await folderAt(trash).catch(() => undefined);
  for await (const name of folder?.keys() ?? []) items.push(...(await itemsIn(`${trash}/${name}`).catch(() => [])));
  return items;
}

export const isTrashed = ({ id }) => parentOf(parentOf(id)) === trash;

/** The note takes room, so on a full disk an item can only be deleted at once. */
async function offerToDelete(item) {
  const message = `There is no room to keep “${item.name}” in the Trash. Do you want to delete it now?`;
  const options = { informative: 'You cannot undo this.', okLabel: 'Delete', destructive: true };
  if (await Aqua.confirm(message, options)) await remove(item.id);
}

export async function moveToTrash(item) {
  const path = `${trash}/${crypto.randomUUID()}`;
  try {
    const folder = await folderAt(path, { create: true });
    const origin = JSON.stringify({ version: 1, folder: parentOf(item.id) });
    await Aqua.writeFile(await folder.getFileHandle(note, { create: true }), origin);
    await move(item, path);
  } catch (error) {
    // A move that fails has put everything back, unless that failed too.
    if (!(await itemsIn(path).catch(() => [])).length) await remove(path).catch(() => {});
    if (error.name !== 'QuotaExceededError') throw error;
    await offerToDelete(item);
  }
}

export async function putBack(item) {
  const path = parentOf(item.id);
  const file = await (await (await folderAt(path)).getFileHandle(note)).getFile();
  const { folder } = JSON.parse(await file.text());
  await folderAt(folder, { create: true });
  await move(item, folder);
  await remove(path);
}

/** Removes only the items that the user was asked about: another tab may have added one since. */
export async function emptyTrash(items) {
  for (const item of items) if (await exists(item)) await remove(parentOf(item.id));
}
