import { expectThat } from '../../core/errors.js';
import { consume, listen } from '../../core/events.js';
import type { AquaWindow } from '../../windows/window/window.js';
import { handleCommands } from '../commands/commands.js';
import { undoCommands } from '../commands/edit-commands.js';
import type { AquaFileDialog } from '../file-dialog/file-dialog.js';
import { isFile } from '../files/file-system.js';
import { TaskQueue } from '../files/task-queue.js';
import { type PageSetup, defaultPageSetup } from '../print-sheet/printing.js';
import { type TextField, expectTextField, trackText } from '../undo/track-text.js';
import { UndoManager } from '../undo/undo-manager.js';
import { type Asker, askToRevert, askToSave, tellNotOpened } from './document-alerts.js';
import { DocumentChanges } from './document-changes.js';
import type { DocumentFile } from './document-file.js';
import { showPrintSheet } from './document-printing.js';
import { type Contents, DocumentStorage } from './document-storage.js';
import type { DocumentContent, DocumentType } from './document-type.js';

/** What a document needs of its application. */
export interface DocumentOwner {
  readonly type: DocumentType<AquaDocument>;
  readonly open: AquaDocument[];
  readonly root: FileSystemDirectoryHandle | undefined;
  readonly recent: { note(file: DocumentFile, formerPath?: string[]): Promise<void> };
  fileDialog(mode: 'open' | 'save', parent: Element): AquaFileDialog;
  /** For an alert that can be no sheet. */
  asker(name: string): Asker;
  changed(document: AquaDocument): void;
  closed(document: AquaDocument): void;
}

/**
 * One open document: its window, its file and its undo history. An `aqua-app` makes them. Saving, reverting and closing
 * take their turns in the order in which they were asked for.
 */
export class AquaDocument {
  readonly window: AquaWindow;
  readonly undoManager = new UndoManager();
  pageSetup: PageSetup = defaultPageSetup;
  /** @internal */
  readonly content: DocumentContent;
  /** @internal */
  readonly storage: DocumentStorage;
  /** @internal */
  readonly changes = new DocumentChanges(this.undoManager, () => this.#owner.changed(this));
  readonly #owner: DocumentOwner;
  readonly #queue = new TaskQueue();
  /** The fields that wait for `startTracking`. */
  #toTrack: TextField[] | undefined = [];
  /** The latest Save, while it is waiting or under way. Another is needed only after an edit since it began. */
  #saving?: Promise<boolean>;
  #editedSinceSaving?: () => boolean;
  #closing?: Promise<boolean>;
  /** The window may close: the file has just been seen. */
  #mayClose = false;
  /** The user has chosen Don't Save, which also holds for what was waiting its turn. */
  #abandoned = false;

  /** @internal */
  constructor(owner: DocumentOwner, window: AquaWindow) {
    this.#owner = owner;
    this.window = window;
    this.storage = new DocumentStorage(this, owner);
    window.addEventListener('aqua-before-close', (event) => this.#onBeforeClose(event));
    this.content = owner.type.create(this);
    window.addEventListener('aqua-close', (event) => event.target === window && !this.modified && this.discard());
    const printable = (): boolean => !!this.content.print || !owner.type.binary;
    handleCommands(window, {
      ...undoCommands(window, this.undoManager),
      save: { run: () => this.save(), enabled: () => this.modified || !this.handle },
      'save-as': () => this.saveAs(),
      revert: { run: () => this.revert(), enabled: () => this.modified && this.handle },
      'page-setup': { run: () => showPrintSheet(this, this.content, 'page-setup'), enabled: printable },
      print: { run: () => this.print(), enabled: printable },
    });
  }

  /** The window's title: "untitled" until it has a file. */
  get name(): string {
    return this.window.label;
  }

  /** Its file, once it has one. */
  get handle(): FileSystemFileHandle | undefined {
    return this.storage.file?.handle;
  }

  /** Whether it differs from what was last saved, or its file is known to have gone. Undoing can make this false again. */
  get modified(): boolean {
    return this.changes.modified || !!this.storage.file?.missing;
  }

  /** Says that it has changed in a way that cannot be undone. */
  markModified(): void {
    this.changes.mark();
  }

  /** Records a text field's edits as steps such as "Typing". */
  track(field: TextField): void {
    expectTextField(field);
    if (this.#toTrack) return void this.#toTrack.push(field);
    trackText(field, this.undoManager, () => this.changes.sealed);
    // A step that grows is no change to the history.
    field.addEventListener('input', this.changes.edited);
  }

  /** For when the window is in the page. What `create` or its markup has put in a field is not the user's work. @internal */
  startTracking(): void {
    const fields = this.#toTrack ?? [];
    this.#toTrack = undefined;
    for (const field of fields) this.track(field);
  }

  /** Resolves with whether it was saved. If not, the user has been told why, or cancelled. */
  save(): Promise<boolean> {
    if (this.#saving && !this.#editedSinceSaving?.()) return this.#saving;
    this.#editedSinceSaving = undefined;
    const saving: Promise<boolean> = this.#queue
      .run(() => {
        this.#editedSinceSaving = this.changes.watch();
        return !this.#abandoned && this.storage.save();
      })
      .finally(() => this.#saving === saving && (this.#saving = undefined));
    return (this.#saving = saving);
  }

  /** Asks for a name and a place, and saves there. */
  saveAs(): Promise<boolean> {
    return this.#queue.run(() => !this.#abandoned && this.storage.save(true));
  }

  /**
   * Says that its file has been moved or renamed, and is now this one. Unsaved changes stay unsaved. `moveEntry()` does
   * this by itself, and also keeps the move from crossing a save.
   */
  async moved(handle: FileSystemFileHandle): Promise<void> {
    expectThat(isFile(handle), 'AquaDocument moved()', 'a FileSystemFileHandle', handle);
    const { storage } = this;
    if (storage.file) {
      if (!(await storage.file.movedTo(handle))) this.changes.setSaved(undefined);
      return;
    }
    const file = await storage.fileAt(handle);
    file.fingerprint = (await file.read()).fingerprint;
    storage.adopt(file);
  }

  /** Asks, and then goes back to what is in its file. */
  revert(): Promise<void> {
    return this.#queue.run(() =>
      this.#revert().catch(async (error: unknown) => void (await tellNotOpened(this.asker(), error))),
    );
  }

  /** Shows the Print sheet. */
  print(): Promise<void> {
    return showPrintSheet(this, this.content, 'print');
  }

  /** Closes it, asking first if it has unsaved changes or its file has gone. Resolves with whether it closed. */
  close(quitting = false): Promise<boolean> {
    return (this.#closing ??= this.#queue.run(() => this.#close(quitting)).finally(() => (this.#closing = undefined)));
  }

  /** Closes it without asking. A save that was asked for goes on, and is told of if it fails. */
  discard(): void {
    this.window.closed = true;
    this.window.remove();
    this.#owner.closed(this);
  }

  /** Resolves once what is under way has ended, and `modified` has been checked against the disk. @internal */
  settle(): Promise<void> {
    return this.#queue.run(() => this.storage.file?.lookFor());
  }

  /** Only once the application has taken the contents do they count as read. @internal */
  async show({ data, form, file, fingerprint }: Contents, saved = true): Promise<void> {
    // What the user types while a slow application reads is not in the file.
    const stopListening = listen(this.window, { input: ({ isTrusted }) => (saved &&= !isTrusted) });
    try {
      await this.content.read(data as string & File);
    } finally {
      stopListening();
    }
    this.undoManager.clear();
    this.changes.setSaved(saved ? this.changes.now : undefined);
    if (file) Object.assign(file, { fingerprint, missing: false });
    this.storage.adopt(file, form);
  }

  /** An alert is the window's sheet for as long as there is a window. @internal */
  asker(name = this.name): Asker {
    const { window } = this;
    return window.isConnected && window.open ? { name, window, parent: window } : this.#owner.asker(name);
  }

  async #revert(): Promise<void> {
    const { file } = this.storage;
    while (file && this.window.isConnected && (await askToRevert(this.asker())) === 'lose') {
      const edited = this.changes.watch();
      const contents = await this.storage.read(file);
      if (!contents) return;
      // The user has not agreed to lose what was typed while the file was read.
      if (!edited()) return this.show(contents);
    }
  }

  #onBeforeClose(event: Event & { detail?: { value: string } }): void {
    if (event.target !== this.window || this.#mayClose) return;
    if (this.modified) {
      event.preventDefault();
      void this.close();
    } else if (this.handle || this.#queue.busy) {
      // The page's own listeners hear of it when the window is closed again.
      consume(event);
      void this.#closeWindowIfSafe(event.detail?.value);
    }
  }

  async #closeWindowIfSafe(value?: string): Promise<void> {
    await this.settle();
    if (!this.window.open) return;
    this.#mayClose = !this.modified;
    this.window.close(value);
    this.#mayClose = false;
  }

  async #close(quitting: boolean): Promise<boolean> {
    const { storage, window } = this;
    if (storage.file) await storage.file.lookFor();
    while (this.modified && this.#owner.open.includes(this)) {
      window.closed = false;
      window.activate();
      window.focus();
      const answer = await askToSave(this.asker(), quitting, !!storage.file?.missing);
      this.#abandoned = answer === 'lose';
      if (this.#abandoned) break;
      if (answer !== 'ok' || !(await storage.save())) return false;
    }
    this.discard();
    return true;
  }
}
