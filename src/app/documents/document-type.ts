import type { FileFormat } from '../file-dialog/entries.js';

/** A document's content, as its application gives it to the library. */
export interface DocumentContent {
  /** Shows what was opened: text with `\n` for line endings, or the `File` if the type is `binary`. */
  read(data: string & File): void | Promise<void>;
  /** Gives what to save, in the format that the user chose. */
  write(format: FileFormat | undefined): string | Blob | Promise<string | Blob>;
  /** Gives what to print, with its CSS. Without it, a text document prints as plain text. */
  print?(): { content: string | Node; styles?: string };
  /** Gives the application's panes of the Page Setup and Print sheets. Each element's `slot` is its title. */
  printPanes?(mode: 'print' | 'page-setup'): Element[];
}

export interface DocumentType<Document> {
  /** What it opens and saves. The first is the default. */
  formats?: FileFormat[];
  /** Files are not read as text. */
  binary?: boolean;
  /** Fills `document.window` for a new or opened document. */
  create(document: Document): DocumentContent;
}
