import { announce } from '../../behaviors/feedback/announce.js';
import { expectThat } from '../../core/errors.js';
import { sayWith } from '../../core/strings.js';
import { type FileFormat, hasExtension } from '../file-dialog/entries.js';
import { isFile } from '../files/file-system.js';
import { type TextForm, plainForm } from '../files/text-file.js';
import { type Answer, askToOverwrite, askToSaveInTrash, tellNotSaved } from './document-alerts.js';
import { DocumentFile, digestOf, inTheTrash } from './document-file.js';
import { bytesForFile, textOfFile } from './document-text.js';
import type { AquaDocument, DocumentOwner } from './document.js';

/** What was read from a file or a recovery copy, and is yet to be shown. */
export interface Contents {
  data: string | File;
  form: TextForm;
  file: DocumentFile | undefined;
  fingerprint: string | undefined;
}

/** How an attempt to write ended. `ok` is the user's wish to go on with Save As. */
type Outcome = 'saved' | Answer;

/** Reads and writes a document's file, with the questions that this takes. The document runs one such job at a time. */
export class DocumentStorage {
  file: DocumentFile | undefined;
  form = plainForm;
  readonly #document: AquaDocument;
  readonly #owner: DocumentOwner;

  constructor(document: AquaDocument, owner: DocumentOwner) {
    this.#document = document;
    this.#owner = owner;
  }

  async fileAt(handle: FileSystemFileHandle): Promise<DocumentFile> {
    const file: DocumentFile = new DocumentFile(handle, this.#owner, (formerPath) => this.#changed(file, formerPath));
    await file.follow(handle);
    return file;
  }

  adopt(file: DocumentFile | undefined, form = this.form): void {
    this.file = file;
    this.form = form;
    if (file) this.#changed(file);
  }

  /** The document has a new file, or its file has a new name or place, or has gone or come back. */
  #changed(file: DocumentFile, formerPath?: string[]): void {
    if (file !== this.file) return;
    this.#document.window.label = file.handle.name;
    this.#owner.changed(this.#document);
    if (!file.missing) void this.#owner.recent.note(file, formerPath);
  }

  /** Undefined if the user cancelled. */
  async read(file: DocumentFile): Promise<Contents | undefined> {
    const { data, bytes, fingerprint } = await file.read(!this.#owner.type.binary);
    const known = file === this.file ? this.form : undefined;
    const decoded = bytes && (await textOfFile(this.#document.asker(file.handle.name), bytes, known));
    if (bytes && !decoded) return undefined;
    return { data: decoded?.text ?? data, form: decoded?.form ?? this.form, file, fingerprint };
  }

  /** What the application gives for a file of this name. */
  async dataFor(name: string): Promise<string | Blob> {
    const { formats = [] } = this.#owner.type;
    const format: FileFormat | undefined = formats.find((each) => hasExtension(name, each)) ?? formats[0];
    const data = await this.#document.content.write(format);
    // A `Blob` would spell out any other value, such as "undefined", over the user's file.
    expectThat(typeof data?.slice === 'function', 'A document’s write()', 'to give text or a Blob', data);
    return typeof data === 'string' ? data : new Blob([data]);
  }

  /** Resolves with whether it was saved. If not, the user has been told why, or cancelled. */
  async save(anew = false): Promise<boolean> {
    const { file } = this;
    if (file?.missing) await file.lookFor();
    const outcome = await (anew || !file || file.missing ? this.#writeAnew() : this.#write(file)).catch((error) => {
      void file?.lookFor();
      return tellNotSaved(this.#document.asker(), error);
    });
    return outcome === 'ok' ? this.save(true) : outcome === 'saved';
  }

  async #writeAnew(): Promise<Outcome> {
    const { name, parent } = this.#document.asker();
    const dialog = Object.assign(this.#owner.fileDialog('save', parent), { name, startIn: this.file?.handle });
    const [handle] = await dialog.show();
    dialog.remove();
    if (!isFile(handle)) return 'cancel';
    // Only for a file that the sheet has just made.
    const discard = dialog.choice?.discard;
    const file = await this.fileAt(handle);
    try {
      // The user has agreed to replace what is there now, but not what another tab may yet write.
      file.fingerprint = (discard && (await digestOf(new Blob()))) ?? (await file.read()).fingerprint;
      return await this.#write(file);
    } finally {
      if (discard && this.file !== file) await file.removeIfEmpty(discard).catch(() => {});
    }
  }

  /** What is typed while the file is being written still counts as unsaved. */
  async #write(file: DocumentFile, agreed: string[] = []): Promise<Outcome> {
    const document = this.#document;
    const { changes } = document;
    const [moment, edited] = [changes.now, changes.watch()];
    let obstacle: string | undefined;
    changes.setWriting(moment);
    try {
      const data = await this.dataFor(file.handle.name);
      // An application that takes its time may have given the text from before an edit, or from after it.
      const written = edited() ? undefined : moment;
      const { form } = this;
      const encoded =
        typeof data === 'string' ? await bytesForFile(document.asker(), data, form) : { bytes: data, form };
      if (!encoded) return 'cancel';
      obstacle = await file.write(new Blob([encoded.bytes]), agreed);
      if (!obstacle) {
        changes.setSaved(written);
        this.adopt(file, encoded.form);
      }
    } finally {
      changes.setWriting(undefined);
    }
    const asker = document.asker(file.handle.name);
    if (!obstacle) {
      announce(asker.parent, sayWith(asker.parent, '“{0}” was saved.', asker.name));
      return 'saved';
    }
    const answer = await (obstacle === inTheTrash ? askToSaveInTrash : askToOverwrite)(asker);
    return answer === 'lose' ? this.#write(file, [...agreed, obstacle]) : answer;
  }
}
