// One window of the file browser: a folder in three views.
import { copy, folderAt, freeName, isWithin, itemsIn, move, nameOf, parentOf, root } from './disk.js';
import { isTrashed, moveToTrash, putBack, trash, trashedItems } from './trash.js';

const bytes = new Intl.NumberFormat('en', { style: 'unit', unit: 'byte', unitDisplay: 'long' });
const columns = [
  { key: 'name', label: 'Name' },
  { key: 'modified', label: 'Date Modified', width: 140 },
  { key: 'size', label: 'Size', width: 90, align: 'end', render: ({ size }) => (size >= 0 ? bytes.format(size) : '') },
];

/** `change(work)` and `forEach(items, work)` do something to the disk, and then bring every window up to date. */
export function folderWindow(path, { change, forEach, openFile }) {
  const window = document.importNode(document.querySelector('#folder-window').content, true).firstElementChild;
  const views = [...window.querySelectorAll('[data-view]')];
  const chooser = window.querySelector('aqua-bevel-group');
  const view = () => views.find(({ hidden }) => !hidden);
  const selected = () => view().selectedItems;

  let latestRefresh;
  let refreshes = 0;
  const refresh = () => (latestRefresh = list());

  /** A slow answer must not replace that for a folder which the window has gone to since. */
  async function list() {
    window.label = path === trash ? 'Trash' : nameOf(path) || 'Documents';
    window.dataset.path = path;
    const turn = ++refreshes;
    const items = await (path === trash ? trashedItems() : itemsIn(path)).catch(() => undefined);
    if (turn !== refreshes) return latestRefresh;
    if (!items) return path && go(parentOf(path));
    for (const each of views) each.items = items;
  }

  function go(to) {
    path = to;
    return refresh();
  }

  function show(name) {
    const items = selected();
    for (const each of views) each.hidden = each.dataset.view !== name;
    chooser.value = name;
    if (name !== 'columns') view().selectedItems = items;
    view().focus();
  }

  const open = (item) => (item.children ? go(item.id) : openFile(item.handle));

  async function newFolder() {
    const parent = path;
    let id;
    await change(async () =>
      folderAt((id = `${parent}/${await freeName(parent, 'untitled folder')}`), { create: true }),
    );
    const made = view().items.find((item) => item.id === id);
    if (!made || !window.active || !view().renamable) return;
    view().selectedItems = [made];
    view().focus();
    view().rename();
  }

  function rename(event) {
    const { item, name } = event.detail;
    const taken = view().items.some(({ id }) => id === `${parentOf(item.id)}/${name}`);
    if (name === item.name) return;
    const problem = Aqua.nameProblem(window, name) ?? (taken && `The name “${name}” is already taken.`);
    const renameItem = async () => (view().selectedItems = [{ id: await move(item, parentOf(item.id), name) }]);
    if (!problem) return forEach([item], renameItem);
    event.preventDefault();
    Aqua.alert(problem, { window });
  }

  function drop({ detail: { items, effect, target } }) {
    const to = target?.id ?? path;
    forEach(items, (item) => {
      if (to === trash) return moveToTrash(item);
      if (effect === 'copy') return copy(item, to);
      return parentOf(item.id) === to || move(item, to);
    });
  }

  function accepts(item, target) {
    const to = target?.id ?? path;
    if (isWithin(to, trash)) return to === trash && !!item.handle && !isWithin(item.id, trash);
    return item instanceof File || (!!item.handle && !isWithin(to, item.id));
  }

  for (const each of views) {
    Object.assign(each, { container: root, accepts });
    if (each.dataset.view !== 'icons') each.loadChildren = ({ id }) => itemsIn(id);
  }
  window.querySelector('aqua-table').columns = columns;
  window.addEventListener('aqua-invoke', ({ detail }) => open(detail.item));
  window.addEventListener('aqua-rename', rename);
  window.addEventListener('aqua-drop', drop);
  window.addEventListener('aqua-activate', refresh);
  window.addEventListener('aqua-close', () => window.remove());
  chooser.addEventListener('change', () => show(chooser.value));

  const outsideTrash = () => !isWithin(path, trash);
  Aqua.handleCommands(window, {
    'view-icons': () => show('icons'),
    'view-list': () => show('list'),
    'view-columns': () => show('columns'),
    up: {
      run: () => go(isWithin(parentOf(path), trash) ? trash : parentOf(path)),
      enabled: () => path && path !== trash,
    },
    'open-item': { run: () => selected().forEach(open), enabled: () => selected().length },
    'new-folder': { run: newFolder, enabled: outsideTrash },
    rename: { run: () => view().rename(), enabled: () => view().renamable && selected().length === 1 },
    trash: { run: () => forEach(selected(), moveToTrash), enabled: () => outsideTrash() && selected().length },
    'put-back': {
      run: () => forEach(selected(), putBack),
      enabled: () => selected().length && selected().every(isTrashed),
    },
  });
  refresh();
  return { window, refresh };
}
