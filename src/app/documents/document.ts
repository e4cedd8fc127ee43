import { expectThat } from '../../core/errors.js';
import type { AquaWindow } from '../../windows/window/window.js';
import { handleCommands } from '../commands/commands.js';
import { undoCommands } from '../commands/edit-commands.js';
import { type FileFormat, hasExtension } from '../file-dialog/entries.js';
import type { AquaFileDialog } from '../file-dialog/file-dialog.js';
import { type PageSetup, defaultPageSetup } from '../print-sheet/printing.js';
import { trackText } from '../undo/track-text.js';
import { UndoManager } from '../undo/undo-manager.js';
import { askToOverwrite, askToRevert, askToSave, tellNotOpened, tellNotSaved } from './document-alerts.js';
import { DocumentFile } from './document-file.js';
import type { DocumentContent, DocumentType } from './document-type.js';

/** What a document needs of its application. */
export interface DocumentOwner {
  readonly type: DocumentType<AquaDocument>;
  readonly recent: { add(handle: FileSystemFileHandle): Promise<void> };
  fileDialog(mode: 'open' | 'save', parent: Element): AquaFileDialog;
  changed(): void;
  closed(document: AquaDocument): void;
}

/** One open document: its window, its file and its undo history. An `aqua-app` makes them. */
export class AquaDocument {
  readonly window: AquaWindow;
  readonly undoManager = new UndoManager();
  pageSetup: PageSetup = defaultPageSetup;
  readonly #owner: DocumentOwner;
  readonly #content: DocumentContent;
  #file?: DocumentFile;
  #saved: object = this.undoManager.state;
  /** Counts changes that are outside the undo history. */
  #marks = 0;
  #savedMarks = 0;
  /** The state that a save under way is writing. */
  #writing?: object;
  #saving?: Promise<boolean>;
  #closing?: Promise<boolean>;

  /** @internal */
  constructor(owner: DocumentOwner, window: AquaWindow) {
    this.#owner = owner;
    this.window = window;
    this.#content = owner.type.create(this);
    this.undoManager.addEventListener('change', () => this.#changed());
    window.addEventListener('aqua-before-close', (event) => {
      if (event.target !== window || !this.modified) return;
      event.preventDefault();
      void this.close();
    });
    window.addEventListener('aqua-close', (event) => event.target === window && !this.modified && this.discard());
    const printable = (): boolean => !!this.#content.print || !owner.type.binary;
    handleCommands(window, {
      ...undoCommands(window, this.undoManager),
      save: { run: () => this.save(), enabled: () => this.modified || !this.#file },
      'save-as': () => this.saveAs(),
      revert: { run: () => this.revert(), enabled: () => this.modified && this.#file },
      'page-setup': { run: () => this.#showPrintSheet('page-setup'), enabled: printable },
      print: { run: () => this.print(), enabled: printable },
    });
  }

  /** The window's title: "untitled" until it has a file. */
  get name(): string {
    return this.window.label;
  }

  /** Its file, once it has one. */
  get handle(): FileSystemFileHandle | undefined {
    return this.#file?.handle;
  }

  /** Whether it differs from what was last saved. Undoing back to there makes this false again. */
  get modified(): boolean {
    return this.undoManager.state !== this.#saved || this.#marks !== this.#savedMarks;
  }

  /** Says that it has changed in a way that cannot be undone. */
  markModified(): void {
    this.#marks++;
    this.#changed();
  }

  /** Records a text field's edits as steps such as "Typing". */
  track(field: Parameters<typeof trackText>[0]): void {
    trackText(field, this.undoManager, () => [this.#saved, this.#writing].includes(this.undoManager.state));
  }

  /** Resolves with whether it was saved. If not, the user has been told why, or cancelled. */
  save(): Promise<boolean> {
    return (this.#saving ??= (this.#file ? this.#saveInPlace(this.#file) : this.saveAs()).finally(
      () => (this.#saving = undefined),
    ));
  }

  /** Asks for a name and a place, and saves there. */
  async saveAs(): Promise<boolean> {
    const dialog = Object.assign(this.#owner.fileDialog('save', this.window), {
      name: this.name,
      startIn: this.handle,
    });
    const [handle] = await dialog.show();
    dialog.remove();
    return (
      !!handle &&
      this.#write(new DocumentFile(handle as FileSystemFileHandle, this.#file?.form), dialog.choice?.discard)
    );
  }

  /** Says that its file has been moved or renamed, and is now this one. Unsaved changes stay unsaved. */
  async moved(handle: FileSystemFileHandle): Promise<void> {
    expectThat(handle?.kind === 'file', 'AquaDocument moved()', 'a FileSystemFileHandle', handle);
    const file = new DocumentFile(handle, this.#file?.form);
    await file.noteState();
    this.#adopt(file, this.#saved, this.#savedMarks);
  }

  /** Asks, and then goes back to what is in its file. */
  async revert(): Promise<void> {
    const { window } = this;
    if (!this.#file || (await askToRevert(window, this.name)) !== 'lose') return;
    await this.load(this.#file.handle).catch((error: unknown) => tellNotOpened(window, { window }, this.name, error));
  }

  /** Shows the Print sheet. */
  print(): Promise<void> {
    return this.#showPrintSheet('print');
  }

  /** Closes it, asking first if it has unsaved changes. Resolves with whether it closed. */
  close(quitting = false): Promise<boolean> {
    return (this.#closing ??= this.#close(quitting).finally(() => (this.#closing = undefined)));
  }

  /** Closes it without asking. */
  discard(): void {
    this.window.closed = true;
    this.window.remove();
    this.#owner.closed(this);
  }

  /** @internal */
  async load(handle: FileSystemFileHandle): Promise<void> {
    const file = new DocumentFile(handle);
    await file.read(!!this.#owner.type.binary, (data) => this.#content.read(data as string & File));
    this.undoManager.clear();
    this.#adopt(file, this.undoManager.state, this.#marks);
  }

  #changed(): void {
    this.window.modified = this.modified;
    this.#owner.changed();
  }

  #adopt(file: DocumentFile, state: object, marks: number): void {
    this.#file = file;
    this.#saved = state;
    this.#savedMarks = marks;
    this.window.label = file.handle.name;
    this.#changed();
    void this.#owner.recent.add(file.handle);
  }

  #formatOf({ handle }: DocumentFile): FileFormat | undefined {
    const { formats = [] } = this.#owner.type;
    return formats.find((format) => hasExtension(handle.name, format)) ?? formats[0];
  }

  async #saveInPlace(file: DocumentFile): Promise<boolean> {
    try {
      if (await file.changedElsewhere()) {
        const answer = await askToOverwrite(this.window, this.name);
        if (answer !== 'lose') return answer === 'ok' && (await this.saveAs());
      }
    } catch (error) {
      return this.#failed(error);
    }
    return this.#write(file);
  }

  // What is typed while the file is being written still counts as unsaved.
  async #write(file: DocumentFile, discard?: () => Promise<void>): Promise<boolean> {
    const [state, marks] = [(this.#writing = this.undoManager.state), this.#marks];
    try {
      await file.write(await this.#content.write(this.#formatOf(file)));
    } catch (error) {
      await discard?.().catch(() => {});
      return this.#failed(error);
    }
    this.#adopt(file, state, marks);
    return true;
  }

  async #failed(error: unknown): Promise<boolean> {
    return (await tellNotSaved(this.window, this.name, error)) === 'ok' && this.saveAs();
  }

  async #close(quitting: boolean): Promise<boolean> {
    if (this.#saving) await this.#saving;
    while (this.modified) {
      this.window.activate();
      this.window.focus();
      const answer = await askToSave(this.window, this.name, quitting);
      if (answer === 'lose') break;
      if (answer !== 'ok' || !(await this.save())) return false;
    }
    this.discard();
    return true;
  }

  async #showPrintSheet(mode: 'print' | 'page-setup'): Promise<void> {
    const content = this.#content;
    const text = mode === 'print' && !content.print ? await content.write(undefined) : '';
    const sheet = Object.assign(this.window.ownerDocument.createElement('aqua-print-sheet'), {
      mode,
      pageSetup: this.pageSetup,
    });
    sheet.content = () => ({ title: this.name, ...(content.print?.() ?? { content: String(text) }) });
    sheet.append(...(content.printPanes?.(mode) ?? []));
    this.window.append(sheet);
    await sheet.show();
    sheet.remove();
    this.pageSetup = sheet.pageSetup;
  }
}
