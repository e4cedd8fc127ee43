import { writeFile } from '../files/file-system.js';
import { type TextForm, decodeText, encodeText, plainForm } from '../files/text-file.js';

const stampOf = ({ lastModified, size }: File): string => `${lastModified} ${size}`;

/** A document's file, and what it was like when last read or written. */
export class DocumentFile {
  readonly handle: FileSystemFileHandle;
  form: TextForm;
  #stamp?: string;

  constructor(handle: FileSystemFileHandle, form = plainForm) {
    this.handle = handle;
    this.form = form;
  }

  /** Gives the file's contents to `show`. Only if that takes them does the file count as read. */
  async read(binary: boolean, show: (data: string | File) => unknown): Promise<void> {
    const file = await this.handle.getFile();
    const decoded = binary ? undefined : decodeText(new Uint8Array(await file.arrayBuffer()));
    await show(decoded?.text ?? file);
    this.form = decoded?.form ?? this.form;
    this.#stamp = stampOf(file);
  }

  /** Rejects if the file has gone. */
  async changedElsewhere(): Promise<boolean> {
    return this.#stamp !== undefined && stampOf(await this.handle.getFile()) !== this.#stamp;
  }

  async write(data: string | Blob): Promise<void> {
    await writeFile(this.handle, typeof data === 'string' ? encodeText(data, this.form) : data);
    await this.noteState();
  }

  async noteState(): Promise<void> {
    this.#stamp = stampOf(await this.handle.getFile());
  }
}
