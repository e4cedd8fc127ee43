import { writeFile } from 'aqua-elements';
import { click } from '../support/input.js';
import { inner, isShown, mount, settle, until } from '../support/page.js';

export const command = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';

/** A folder in memory with the File System API's methods, whose failures a test can arrange. */
export function memoryFolder(name = 'disk', contents = {}) {
  const entries = new Map();
  const refuse = (reason) => Promise.reject(new DOMException(reason, reason));
  const get = (kind, make) => async (key, options) => {
    if (!entries.has(key) && options?.create) entries.set(key, make(key));
    const entry = entries.get(key);
    return !entry ? refuse('NotFoundError') : entry.kind === kind ? entry : refuse('TypeMismatchError');
  };
  let clock = 1;
  const memoryFile = (key, data = '') => {
    const handle = {
      kind: 'file',
      name: key,
      file: new File([data], key, { lastModified: clock++ }),
      isSameEntry: async (other) => other === handle,
      getFile: async () => (entries.get(key) === handle ? handle.file : refuse('NotFoundError')),
      async createWritable() {
        const parts = [];
        return {
          write: async (part) =>
            folder.failure ? refuse(folder.failure) : parts.push((await folder.slowly?.().then(() => part)) ?? part),
          close: async () => (handle.file = new File(parts, key, { lastModified: clock++ })),
          abort: async () => {},
        };
      },
    };
    return handle;
  };
  const folder = {
    kind: 'directory',
    name,
    entries,
    values: () => entries.values(),
    getFileHandle: get('file', memoryFile),
    getDirectoryHandle: get('directory', memoryFolder),
    removeEntry: async (key) => entries.delete(key),
    resolve: async (handle) => (entries.get(handle.name) === handle ? [handle.name] : null),
  };
  for (const [key, data] of Object.entries(contents)) {
    entries.set(key, data.constructor === Object ? memoryFolder(key, data) : memoryFile(key, data));
  }
  return folder;
}

export const textIn = async (folder, name) => (await (await folder.getFileHandle(name)).getFile()).text();
export const overwrite = async (folder, name, text) => writeFile(await folder.getFileHandle(name), text);

let disks = 0;

/** A desktop with a text editor on a disk of its own. */
export async function editor(
  contents = {},
  { theme, extra = '', attributes = '', documentType, name = `disk ${disks++}` } = {},
) {
  const root = await mount(
    `<aqua-desktop style="width:760px;height:540px;--aqua-motion:0" ${attributes}><aqua-app name="Editor">${extra}</aqua-app>
    <aqua-app name="Other"><aqua-window closed label="Other"></aqua-window></aqua-app><aqua-dock></aqua-dock></aqua-desktop>`,
    theme,
  );
  const [app, other] = root.querySelectorAll('aqua-app');
  const disk = (app.root = memoryFolder(name, contents));
  app.documentType = documentType ?? {
    formats: [{ label: 'Plain Text', extension: 'txt' }],
    create(doc) {
      const field = Object.assign(document.createElement('aqua-text-area'), { label: 'Text:' });
      doc.window.append(field);
      doc.track(field);
      return { read: (text) => (field.value = text), write: () => field.value };
    },
  };
  const open = async (file) => app.openDocument(await disk.getFileHandle(file));
  return { root, app, other, disk, open };
}

export const fieldOf = (doc) => doc.window.querySelector('aqua-text-area');

/** Waits for an alert whose message has some words. */
export async function alertWith(words) {
  const find = () => [...document.querySelectorAll('aqua-alert[open]')].find(({ message }) => message.includes(words));
  await until(find);
  return find();
}

export function buttonIn(element, name) {
  const buttons = [element, element.shadowRoot].flatMap((root) => [...root.querySelectorAll('aqua-button')]);
  return buttons.find((button) => button.textContent.trim() === name);
}

export const answer = async (words, name) => click(buttonIn(await alertWith(words), name));

export async function fileDialog() {
  const find = () => document.querySelector('aqua-file-dialog[open]');
  await until(() => find()?.choice && find().shadowRoot.activeElement?.matches('#name,aqua-column-browser'));
  await settle();
  return find();
}

export const menuOf = (app, label) => inner(app, `aqua-menu[label="${label}"]`);
export const itemsOf = (menu) => [...menu.querySelectorAll(':scope > aqua-menu-item')].filter((item) => isShown(item));
export const describeItem = (item) => `${item.text}${item.disabled ? ' (dim)' : ''}${item.mark && ` ${item.mark}`}`;

export async function choose(app, menu, name) {
  await settle();
  // On a busy machine a click can last long enough to be a press, whose release closes the menu again.
  for (let tries = 0; tries < 3 && !menuOf(app, menu).open; tries++)
    await click(inner(menuOf(app, menu), '[part~=title]'));
  await click(itemsOf(menuOf(app, menu)).find(({ text }) => text === name));
  await until(() => !menuOf(app, menu)?.open);
}
