// Each thing in the Trash has a folder of its own, with a note of where it came from.
import { folderAt, itemsIn, move, parentOf, remove } from './disk.js';

export const trash = '/.Trash';
const note = '.origin';

export async function trashedItems() {
  const items = [];
  for await (const name of (await folderAt(trash, { create: true })).keys()) {
    items.push(...(await itemsIn(`${trash}/${name}`)));
  }
  return items;
}

export const isTrashed = ({ id }) => parentOf(parentOf(id)) === trash;

export async function moveToTrash(item) {
  const path = `${trash}/${crypto.randomUUID()}`;
  const folder = await folderAt(path, { create: true });
  const origin = JSON.stringify({ version: 1, folder: parentOf(item.id) });
  await Aqua.writeFile(await folder.getFileHandle(note, { create: true }), origin);
  await move(item, path);
}

export async function putBack(item) {
  const path = parentOf(item.id);
  const file = await (await (await folderAt(path)).getFileHandle(note)).getFile();
  const { folder } = JSON.parse(await file.text());
  await folderAt(folder, { create: true });
  await move(item, folder);
  await remove(path);
}

export const emptyTrash = () => remove(trash);
