import { announce } from '../../behaviors/feedback/announce.js';
import { expectThat } from '../../core/errors.js';
import { listen } from '../../core/events.js';
import { say, sayWith } from '../../core/strings.js';
import { windowOf } from '../../core/tree.js';
import type { AquaFileDialog } from '../file-dialog/file-dialog.js';
import { isFile, isSameEntry } from '../files/file-system.js';
import { type OpenFile, followMoves } from '../files/open-files.js';
import { TaskQueue } from '../files/task-queue.js';
import { type Asker, askToReview, tellNotOpened, tellNotRestored } from './document-alerts.js';
import type { DocumentType } from './document-type.js';
import { AquaDocument, type DocumentOwner } from './document.js';
import { type Recent, RecentDocuments, type Rooted } from './recent-documents.js';
import type { RecoveryCopy } from './recovery-store.js';
import { Recovery } from './recovery.js';

interface App extends Rooted {
  readonly active: boolean;
  readonly documentType?: DocumentType<AquaDocument>;
}

/** An application's open documents. */
export class Documents implements DocumentOwner {
  readonly open: AquaDocument[] = [];
  readonly recent: RecentDocuments;
  readonly #app: App;
  readonly #recovery: Recovery;
  /** Whether it has looked for recovery copies since it came into the page. */
  #lookedForCopies = false;
  /** What a launch opened for want of anything else. */
  #blank?: AquaDocument;
  #stopGuarding?: () => void;
  /** Opens one file at a time, so that a double request cannot open it twice. */
  readonly #opening = new TaskQueue();
  readonly #files = (): OpenFile[] => this.open.flatMap(({ storage }) => storage.file ?? []);

  constructor(app: App) {
    this.#app = app;
    this.recent = new RecentDocuments(app);
    this.#recovery = new Recovery(app);
    app.addController(this);
  }

  hostConnected(): void {
    this.#lookedForCopies = false;
    this.#guard();
  }

  hostDisconnected(): void {
    this.#guard();
  }

  hostUpdated(): void {
    if (!this.#lookedForCopies) this.restoreUnsaved();
  }

  /** Brings back what was unsaved when an earlier page, or another tab, went away. */
  restoreUnsaved(): void {
    if (!this.#app.documentType || !this.#app.isConnected) return;
    this.#lookedForCopies = true;
    void this.#recovery.restoreAll((copy, handle) =>
      this.#opening
        .run(() => this.#restore(copy, handle))
        .catch(async (error: unknown) => (await tellNotRestored(this.asker(copy.name), error)) === 'lose'),
    );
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

  get root(): FileSystemDirectoryHandle | undefined {
    return this.#app.root;
  }

  /** The dialogs of an application that is not in front would not be seen. */
  asker(name: string): Asker {
    const app = this.#app;
    return { name, parent: app.isConnected && app.active ? app : app.ownerDocument.body };
  }

  changed(document: AquaDocument): void {
    const { modified } = document;
    document.window.modified = modified;
    this.#recovery.update(document, modified && this.open.includes(document));
    this.#guard();
  }

  /** The page asks before it unloads only while there is something to lose, since a listener keeps it from the page cache. */
  #guard(): void {
    const unsaved = this.#app.isConnected && this.open.some(({ modified }) => modified);
    this.#stopGuarding?.();
    const { storeAll } = this.#recovery;
    const beforeunload = (event: Event): void => (event.preventDefault(), storeAll());
    const listeners = { beforeunload, pagehide: storeAll, visibilitychange: storeAll };
    this.#stopGuarding = unsaved ? listen(windowOf(this.#app), listeners, true) : undefined;
    followMoves(this.#files, this.#app.isConnected && this.#files().length > 0);
    this.#app.requestUpdate();
  }

  closed(document: AquaDocument): void {
    if (this.open.includes(document)) this.open.splice(this.open.indexOf(document), 1);
    this.changed(document);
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
    document.startTracking();
    document.window.activate();
    this.changed(document);
    return document;
  }

  create(): AquaDocument {
    return this.#show(this.#make());
  }

  /** An untitled document that makes way for restored ones, unless it has been used by then. */
  createBlank(): void {
    this.#blank = this.create();
  }

  async #restore(copy: RecoveryCopy, handle: FileSystemFileHandle | undefined): Promise<AquaDocument> {
    const { name, form } = copy;
    const stored = new File([copy.data], name);
    const data = this.type.binary ? stored : (await stored.text()).replaceAll('\r\n', '\n');
    // The file may have been opened while its copy was on the way.
    const shown = handle && (await this.#documentOf(handle));
    const document = shown && !shown.modified ? shown : this.#make();
    const file = document.storage.file ?? (handle && (await document.storage.fileAt(handle)));
    document.window.label = name;
    await document.show({ data, form, file, fingerprint: copy.file?.fingerprint }, false);
    if (!this.open.includes(document)) this.#show(document);
    announce(this.#app, sayWith(this.#app, '“{0}” was restored, with changes that are not saved yet.', name));
    const blank = this.#blank;
    if (blank && !blank.modified && !blank.handle && !blank.window.layerHost.blocked) blank.discard();
    this.#blank = undefined;
    return document;
  }

  /** Opens a file, or brings its window forward. Undefined if it cannot, of which the user has been told. */
  openFile(
    name: string,
    find: () => Promise<FileSystemFileHandle> | FileSystemFileHandle,
  ): Promise<AquaDocument | undefined> {
    return this.#opening
      .run(async () => this.#openFile(await find()))
      .catch(async (error: unknown) => void (await tellNotOpened(this.asker(name), error)));
  }

  async #openFile(handle: FileSystemFileHandle): Promise<AquaDocument | undefined> {
    const shown = await this.#documentOf(handle);
    if (shown) {
      shown.window.closed = false;
      shown.window.activate();
      return shown;
    }
    const document = this.#make();
    const contents = await document.storage.read(await document.storage.fileAt(handle));
    if (!contents) return undefined;
    await document.show(contents);
    return this.#show(document);
  }

  async #documentOf(handle: FileSystemFileHandle): Promise<AquaDocument | undefined> {
    for (const document of [...this.open]) {
      const same = !document.storage.file?.missing && (await isSameEntry(document.handle, handle));
      if (same && this.open.includes(document)) return document;
    }
    return undefined;
  }

  openRecent(recent: Recent): Promise<unknown> {
    return this.openFile(recent.name, () => this.recent.find(recent));
  }

  async choose(): Promise<void> {
    const dialog = this.fileDialog('open', this.#app);
    const handles = await dialog.show();
    dialog.remove();
    for (const handle of handles.filter(isFile)) await this.openFile(handle.name, () => handle);
  }

  /** Closes them all for Quit, through Review Changes if several are unsaved. False if the user cancelled. */
  async closeAll(): Promise<boolean> {
    await Promise.all(this.open.map((document) => document.settle()));
    const unsaved = (): AquaDocument[] => this.open.filter(({ modified }) => modified);
    const asked = unsaved();
    const answer = asked.length > 1 ? await askToReview({ name: String(asked.length), parent: this.#app }) : 'ok';
    if (answer === 'cancel') return false;
    if (answer === 'lose') for (const document of asked) document.discard();
    // Any of the others may have been opened, changed or saved meanwhile.
    for (;;) {
      const next = unsaved().find(({ window }) => window.active) ?? unsaved().at(-1) ?? this.open[0];
      if (!next) return true;
      if (!(await next.close(true))) return false;
    }
  }
}
