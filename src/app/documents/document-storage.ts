import { expectThat } from '../../core/errors.js';
import { type FileFormat, hasExtension } from '../file-dialog/entries.js';
import type { AquaFileDialog } from '../file-dialog/file-dialog.js';
import { isFile } from '../files/file-system.js';
import { type TextForm, plainForm } from '../files/text-file.js';
import { type Asker, askToOverwrite, askToSaveInTrash, tellNotSaved } from './document-alerts.js';
import type { DocumentChanges } from './document-changes.js';
import { DocumentFile, type FileKeeper, type Obstacle, emptyFingerprint } from './document-file.js';
import { bytesForFile, textOfFile } from './document-text.js';
import type { DocumentContent } from './document-type.js';

/** What reading and writing need of a document. */
export interface Stored extends FileKeeper {
  readonly changes: DocumentChanges;
  readonly type: { formats?: FileFormat[]; binary?: boolean };
  write: DocumentContent['write'];
  asker(): Asker;
  fileDialog(): AquaFileDialog;
}

/** What was read from a file or a recovery copy, and is yet to be shown. */
export interface Contents {
  data: string | File;
  form: TextForm;
  file: DocumentFile | undefined;
  fingerprint: string | undefined;
}

/** `elsewhere` is the user's wish to go on with Save As. */
type Outcome = 'saved' | 'cancelled' | 'elsewhere';

/** What an application's `write` gave. A `Blob` would spell out any other value, such as "undefined", over the user's file. */
export function asBlob(data: Blob): Blob {
  const isBytes = ArrayBuffer.isView(data) || typeof data?.slice === 'function';
  expectThat(isBytes && !Array.isArray(data), 'A document’s write()', 'to give text or a Blob', data);
  return new Blob([data], { type: data.type });
}

/** Reads and writes a document's file, with the questions that this takes. The document runs one such job at a time. */
export class DocumentStorage {
  file: DocumentFile | undefined;
  form = plainForm;
  readonly #document: Stored;

  constructor(document: Stored) {
    this.#document = document;
  }

  formatOf(name: string): FileFormat | undefined {
    const { formats = [] } = this.#document.type;
    return formats.find((format) => hasExtension(name, format)) ?? formats[0];
  }

  /** Undefined if the user cancelled. */
  async read(file: DocumentFile): Promise<Contents | undefined> {
    const { file: data, bytes, fingerprint } = await file.read(!this.#document.type.binary);
    if (!bytes) return { data, form: this.form, file, fingerprint };
    const asker = { ...this.#document.asker(), name: file.handle.name };
    const decoded = await textOfFile(asker, bytes, file === this.file ? this.form : undefined);
    return decoded && { data: decoded.text, form: decoded.form, file, fingerprint };
  }

  adopt(file: DocumentFile | undefined, form: TextForm): void {
    this.file = file;
    this.form = form;
    if (file) this.#document.fileChanged(file, undefined);
  }

  /** Each of these resolves with whether it was saved. If not, the user has been told why, or cancelled. */
  async save(): Promise<boolean> {
    const { file } = this;
    if (file?.missing) await file.lookFor();
    if (!file || file.missing) return this.saveAs();
    const outcome = await this.#attempt(() => this.#write(file));
    return outcome === 'elsewhere' ? this.saveAs() : outcome === 'saved';
  }

  async saveAs(): Promise<boolean> {
    const document = this.#document;
    const dialog = Object.assign(document.fileDialog(), { name: document.asker().name, startIn: this.file?.handle });
    const [handle] = await dialog.show();
    dialog.remove();
    if (!isFile(handle)) return false;
    const outcome = await this.#attempt(() => this.#writeAnew(handle, dialog.choice?.discard));
    return outcome === 'elsewhere' ? this.saveAs() : outcome === 'saved';
  }

  async #attempt(write: () => Promise<Outcome>): Promise<Outcome> {
    try {
      return await write();
    } catch (error) {
      void this.file?.lookFor();
      return (await tellNotSaved(this.#document.asker(), error)) === 'ok' ? 'elsewhere' : 'cancelled';
    }
  }

  /** `discard` takes the file away again, if the Save sheet has just made it. */
  async #writeAnew(handle: FileSystemFileHandle, discard: (() => Promise<void>) | undefined): Promise<Outcome> {
    const file = await DocumentFile.at(this.#document, handle);
    try {
      // The user has agreed to replace what is there now, but not what another tab may yet write.
      file.fingerprint = (discard && (await emptyFingerprint())) ?? (await file.read()).fingerprint;
      return await this.#write(file);
    } finally {
      if (discard && this.file !== file) await file.removeIfEmpty(discard).catch(() => {});
    }
  }

  async #write(file: DocumentFile, agreed: Obstacle = {}): Promise<Outcome> {
    const obstacle = await this.#writeUnlessHindered(file, agreed);
    if (typeof obstacle === 'string') return obstacle;
    const asker = { ...this.#document.asker(), name: file.handle.name };
    const answer = await (obstacle.trash ? askToSaveInTrash(asker) : askToOverwrite(asker));
    if (answer === 'lose') return this.#write(file, { ...agreed, ...obstacle });
    return answer === 'ok' ? 'elsewhere' : 'cancelled';
  }

  // What is typed while the file is being written still counts as unsaved.
  async #writeUnlessHindered(file: DocumentFile, agreed: Obstacle): Promise<Outcome | Obstacle> {
    const { changes, write } = this.#document;
    const [moment, edited] = [changes.now, changes.watch()];
    changes.setWriting(moment);
    try {
      const data = await write(this.formatOf(file.handle.name));
      // An application that takes its time may have given the text from before an edit, or from after it.
      const written = edited() ? undefined : moment;
      const encoded = await this.#encode(data);
      if (!encoded) return 'cancelled';
      const obstacle = await file.write(encoded.contents, agreed);
      if (obstacle) return obstacle;
      changes.setSaved(written);
      this.adopt(file, encoded.form);
      return 'saved';
    } finally {
      changes.setWriting(undefined);
    }
  }

  async #encode(data: string | Blob): Promise<{ contents: Blob; form: TextForm } | undefined> {
    if (typeof data !== 'string') return { contents: asBlob(data), form: this.form };
    const encoded = await bytesForFile(this.#document.asker(), data, this.form);
    return encoded && { contents: new Blob([encoded.bytes]), form: encoded.form };
  }
}
