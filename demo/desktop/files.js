// The file browser: its windows, the desktop's icons and the Trash.
import { exists, isWithin, root } from './disk.js';
import { folderWindow } from './folder-window.js';
import { emptyTrash, moveToTrash, trash, trashedItems } from './trash.js';

const [app, editor, icons, tile] = ['#files', '#editor', '#desktop-icons', '#trash'].map((id) =>
  document.querySelector(id),
);
const folders = new Set();
let trashIsFull = false;

async function refresh() {
  trashIsFull = !!root && (await trashedItems()).length > 0;
  tile.querySelector('aqua-icon').name = trashIsFull ? 'trash-full' : 'trash';
  await Promise.all([...folders].map((folder) => folder.refresh()));
}

let lastChange = Promise.resolve();

/** One at a time, also among tabs, so that Empty Trash cannot overtake a Put Back. */
const change = (work) => (lastChange = navigator.locks.request('aqua-demo-files', work).then(refresh).catch(failed));

/** What has gone meanwhile, as with its folder, is passed over. */
const forEach = (items, work) =>
  change(async () => {
    for (const item of items) if (!item.handle || (await exists(item))) await work(item);
  });

async function failed(error) {
  Aqua.alert('The operation could not be completed.', { informative: Aqua.explainFileError(app, error) });
  await refresh().catch(() => {});
}

function openFolder(path) {
  if (!root) return Aqua.alert('This browser gives the page no place to keep files.');
  const folder = folderWindow(path, { change, forEach, openFile: (handle) => editor.openDocument(handle) });
  folders.add(folder);
  folder.window.addEventListener('aqua-close', () => folders.delete(folder));
  app.append(folder.window);
  folder.window.activate();
}

function reveal(path) {
  const shown = [...folders].find(({ window }) => window.dataset.path === path);
  if (shown) shown.window.activate();
  else openFolder(path);
}

async function confirmEmpty() {
  const options = { informative: 'You cannot undo this.', okLabel: 'Empty Trash', destructive: true };
  await lastChange;
  const items = await trashedItems();
  if (await Aqua.confirm('Do you want to remove the items in the Trash for good?', options))
    await change(() => emptyTrash(items));
}

Aqua.handleCommands(app, {
  'new-window': () => openFolder(''),
  'empty-trash': { run: confirmEmpty, enabled: () => trashIsFull },
});
app.addEventListener('aqua-launch', () => reveal(''));

tile.accepts = (item) => !!item.handle && !isWithin(item.id, trash);
tile.addEventListener('aqua-launch', () => reveal(trash));
tile.addEventListener('aqua-drop', ({ detail }) => forEach(detail.items, moveToTrash));

icons.items = [
  { name: 'Documents', icon: 'disk' },
  { name: 'Reference', icon: 'help', address: 'reference/index.html' },
  { name: 'Gallery', icon: 'colors', address: 'gallery.html' },
];
icons.addEventListener('aqua-invoke', ({ detail: { item } }) => (item.address ? open(item.address) : reveal('')));

// Another tab may have changed the disk.
addEventListener('focus', refresh);

if (root) openFolder('');
await refresh();
