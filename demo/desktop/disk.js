// The browser's private file system, as items for the views. An item's `id` is its path.
export const root = await Aqua.privateRoot();

export const parentOf = (path) => path.slice(0, path.lastIndexOf('/'));
export const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
export const isWithin = (path, folder) => `${path}/`.startsWith(`${folder}/`);

export async function folderAt(path, options) {
  let folder = root;
  for (const name of path.split('/').filter(Boolean)) folder = await folder.getDirectoryHandle(name, options);
  return folder;
}

export async function itemsIn(path) {
  const items = [];
  for await (const handle of (await folderAt(path)).values()) {
    if (/^\.|\.crswap$/.test(handle.name)) continue;
    const item = { id: `${path}/${handle.name}`, name: handle.name, handle };
    const file = handle.kind === 'file' && (await handle.getFile().catch(() => null));
    // Another tab has just moved it.
    if (file === null) continue;
    items.push(
      file
        ? { ...item, icon: 'document', size: file.size, modified: new Date(file.lastModified) }
        : { ...item, icon: 'folder', children: true },
    );
  }
  return items.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
}

/** The name itself if it is free in a folder, or else with a number. */
export async function freeName(path, name) {
  const taken = await Array.fromAsync((await folderAt(path)).keys());
  let free = name;
  for (let count = 2; taken.includes(free); count++) free = name.replace(/(\.[^.]+)?$/, ` ${count}$1`);
  return free;
}

async function copyInto(folder, name, source) {
  if (source.kind !== 'directory') {
    const file = source instanceof File ? source : await source.getFile();
    return Aqua.writeFile(await folder.getFileHandle(name, { create: true }), file);
  }
  const copy = await folder.getDirectoryHandle(name, { create: true });
  for await (const child of source.values()) await copyInto(copy, child.name, child);
}

/** Copies an item or a `File`. Nothing is replaced, and a copy that fails leaves no half behind. */
export async function copy(item, path, name = item.name) {
  // A file from outside can have a name that would not show here.
  const problem = !item.handle && Aqua.nameProblem(document.body, name);
  if (problem) throw new Error(problem);
  const [folder, free] = [await folderAt(path), await freeName(path, name)];
  try {
    await copyInto(folder, free, item.handle ?? item);
  } catch (error) {
    await folder.removeEntry(free, { recursive: true }).catch(() => {});
    throw error;
  }
  return `${path}/${free}`;
}

export async function remove(path) {
  await Aqua.removeEntry(await folderAt(parentOf(path)), nameOf(path));
}

export async function exists({ id }) {
  const folder = await folderAt(parentOf(id)).catch(() => undefined);
  return !!folder && (await Array.fromAsync(folder.keys())).includes(nameOf(id));
}

/** Open documents follow, in every tab. Gives the new path. */
export async function move(item, path, name = item.name) {
  const [from, to, free] = [await folderAt(parentOf(item.id)), await folderAt(path), await freeName(path, name)];
  await Aqua.moveEntry(from, nameOf(item.id), to, free);
  return `${path}/${free}`;
}
