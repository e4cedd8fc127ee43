import { Memory } from '../../behaviors/memory.js';
import type { BaseElement } from '../../core/base-element.js';
import { expectThat } from '../../core/errors.js';
import { listen } from '../../core/events.js';
import { storedWords } from '../../core/store.js';
import { say, sayWith } from '../../core/strings.js';
import { windowOf } from '../../core/tree.js';
import { alert } from '../../dialogs/ask/ask.js';
import { partsOf, pathOf } from '../file-dialog/entries.js';
import type { AquaFileDialog } from '../file-dialog/file-dialog.js';
import { explainFileError, folderAt, privateRoot } from '../files/file-system.js';
import { ask } from './document-alerts.js';
import type { DocumentType } from './document-type.js';
import { AquaDocument, type DocumentOwner } from './document.js';

interface App extends BaseElement {
  readonly name: string;
  readonly documentType?: DocumentType<AquaDocument>;
  readonly root?: FileSystemDirectoryHandle;
}

/** A document of the Open Recent menu. One from an earlier visit has only its path. */
export interface Recent {
  name: string;
  path?: string;
  handle?: FileSystemFileHandle;
}

const mostRecent = 10;

async function isSame(a: FileSystemHandle | undefined, b: FileSystemHandle): Promise<boolean> {
  try {
    return a === b || !!(await a?.isSameEntry(b));
  } catch {
    return false;
  }
}

/** An application's open and recent documents. */
export class Documents implements DocumentOwner {
  readonly open: AquaDocument[] = [];
  readonly #app: App;
  readonly #memory: Memory;
  #recent?: Recent[];
  #stopGuarding?: () => void;
  /** Opens one file at a time, so that a double request cannot open it twice. */
  #opening: Promise<unknown> = Promise.resolve();

  constructor(app: App) {
    this.#app = app;
    this.#memory = new Memory(app, 'apps', () => app.name);
    app.addController({ hostConnected: () => this.changed(), hostDisconnected: () => this.changed() });
  }

  get type(): DocumentType<AquaDocument> {
    const { documentType } = this.#app;
    expectThat(
      typeof documentType?.create === 'function',
      '<aqua-app> documentType',
      'an object with a `create` function',
      documentType,
    );
    return documentType;
  }

  get recent(): Recent[] {
    return (this.#recent ??= (storedWords(this.#memory.read().recent) ?? []).map((path) => ({
      path,
      name: partsOf(path).at(-1) ?? '',
    })));
  }

  set recent(recent: Recent[]) {
    this.#recent = recent.slice(0, mostRecent);
    this.#memory.write({ recent: this.#recent.flatMap(({ path }) => path ?? []) });
    this.#app.requestUpdate();
  }

  async used(handle: FileSystemFileHandle): Promise<void> {
    const parts = await (this.#app.root ?? (await privateRoot()))?.resolve(handle).catch(() => null);
    const path = parts ? pathOf(parts) : undefined;
    const same = await Promise.all(
      this.recent.map((entry) => (path && entry.path === path) || isSame(entry.handle, handle)),
    );
    this.recent = [{ name: handle.name, path, handle }, ...this.recent.filter((_, index) => !same[index])];
  }

  /** The page asks before it unloads only while there is something to lose, since a listener keeps it from the page cache. */
  changed(): void {
    const unsaved = this.#app.isConnected && this.open.some(({ modified }) => modified);
    this.#stopGuarding?.();
    this.#stopGuarding = unsaved
      ? listen(windowOf(this.#app), { beforeunload: (event) => event.preventDefault() })
      : undefined;
    this.#app.requestUpdate();
  }

  closed(document: AquaDocument): void {
    if (this.open.includes(document)) this.open.splice(this.open.indexOf(document), 1);
    this.changed();
  }

  fileDialog(mode: 'open' | 'save', parent: Element): AquaFileDialog {
    const { root, name, ownerDocument } = this.#app;
    const label = mode === 'open' ? `${name}: ${say(parent, 'Open')}` : undefined;
    const dialog = Object.assign(ownerDocument.createElement('aqua-file-dialog'), {
      mode,
      root,
      label,
      formats: this.type.formats ?? [],
      multiple: true,
    });
    return parent.appendChild(dialog);
  }

  #make(): AquaDocument {
    const app = this.#app;
    const numbers = this.open.filter(({ handle }) => !handle).map(({ name }) => Number(/\d+$/.exec(name) ?? 1));
    const label = say(app, 'untitled') + (numbers.length ? ` ${Math.max(...numbers) + 1}` : '');
    return new AquaDocument(
      this,
      Object.assign(app.ownerDocument.createElement('aqua-window'), { label, width: 480, height: 340 }),
    );
  }

  #show(document: AquaDocument): AquaDocument {
    this.open.push(document);
    this.#app.append(document.window);
    document.window.activate();
    return document;
  }

  create(): AquaDocument {
    return this.#show(this.#make());
  }

  /** Opens a file, or brings its window forward. Undefined if it cannot, of which the user has been told. */
  openFile(
    name: string,
    find: () => Promise<FileSystemFileHandle> | FileSystemFileHandle,
  ): Promise<AquaDocument | undefined> {
    const app = this.#app;
    const open = async (): Promise<AquaDocument> => {
      const handle = await find();
      for (const document of this.open)
        if (await isSame(document.handle, handle)) return (document.window.activate(), document);
      const document = this.#make();
      await document.load(handle);
      return this.#show(document);
    };
    const opening = this.#opening.then(open);
    this.#opening = opening.catch(() => {});
    return opening.catch(async (error: unknown) => {
      await alert(sayWith(app, '“{0}” could not be opened.', name), {
        parent: app,
        informative: explainFileError(app, error),
      });
      return undefined;
    });
  }

  openRecent({ name, path = '', handle }: Recent): Promise<unknown> {
    const find = async (): Promise<FileSystemFileHandle> =>
      (
        await folderAt(
          (this.#app.root ?? (await privateRoot())) as FileSystemDirectoryHandle,
          partsOf(path).slice(0, -1),
        )
      ).getFileHandle(name);
    return this.openFile(name, () => handle ?? find());
  }

  async choose(): Promise<void> {
    const dialog = this.fileDialog('open', this.#app);
    const handles = await dialog.show();
    dialog.remove();
    for (const handle of handles) await this.openFile(handle.name, () => handle as FileSystemFileHandle);
  }

  /** Closes them all for Quit, through Review Changes if several are unsaved. False if the user cancelled. */
  async closeAll(): Promise<boolean> {
    const app = this.#app;
    const unsaved = (): AquaDocument[] => this.open.filter(({ modified }) => modified);
    let answer = 'ok';
    if (unsaved().length > 1) {
      const message = sayWith(
        app,
        'You have {0} documents with unsaved changes. Do you want to review them before quitting?',
        unsaved().length,
      );
      answer = await ask(
        { parent: app },
        message,
        say(app, 'If you don’t review them, the changes will be lost.'),
        'Review Changes…',
        'Discard Changes',
      );
    }
    if (!answer) return false;
    while (answer === 'ok' && unsaved().length) {
      const next = unsaved().find(({ window }) => window.active) ?? unsaved().at(-1);
      if (!(await next?.close(true))) return false;
    }
    for (const document of [...this.open]) document.discard();
    return true;
  }
}
