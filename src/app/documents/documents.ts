import { expectThat } from '../../core/errors.js';
import { listen } from '../../core/events.js';
import { say } from '../../core/strings.js';
import { windowOf } from '../../core/tree.js';
import type { AquaFileDialog } from '../file-dialog/file-dialog.js';
import { isSameEntry } from '../files/file-system.js';
import { askToReview, tellNotOpened } from './document-alerts.js';
import type { DocumentType } from './document-type.js';
import { AquaDocument, type DocumentOwner } from './document.js';
import { type Recent, RecentDocuments, type Rooted } from './recent-documents.js';

interface App extends Rooted {
  readonly documentType?: DocumentType<AquaDocument>;
}

/** An application's open documents. */
export class Documents implements DocumentOwner {
  readonly open: AquaDocument[] = [];
  readonly recent: RecentDocuments;
  readonly #app: App;
  #stopGuarding?: () => void;
  /** Opens one file at a time, so that a double request cannot open it twice. */
  #opening: Promise<unknown> = Promise.resolve();

  constructor(app: App) {
    this.#app = app;
    this.recent = new RecentDocuments(app);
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
        if (await isSameEntry(document.handle, handle)) return (document.window.activate(), document);
      const document = this.#make();
      await document.load(handle);
      return this.#show(document);
    };
    const opening = this.#opening.then(open);
    this.#opening = opening.catch(() => {});
    return opening.catch((error: unknown) => tellNotOpened(app, { parent: app }, name, error));
  }

  openRecent(recent: Recent): Promise<unknown> {
    return this.openFile(recent.name, () => this.recent.find(recent));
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
    const answer = unsaved().length > 1 ? await askToReview(app, unsaved().length) : 'ok';
    if (!answer) return false;
    while (answer === 'ok' && unsaved().length) {
      const next = unsaved().find(({ window }) => window.active) ?? unsaved().at(-1);
      if (!(await next?.close(true))) return false;
    }
    for (const document of [...this.open]) document.discard();
    return true;
  }
}
