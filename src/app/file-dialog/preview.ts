import { type TemplateResult, html } from 'lit';
import { sizeInWords, thumbnailOf } from '../../controls/image-well/picture.js';
import { textOf } from '../../data/rows/items.js';
import { isFile } from '../files/file-system.js';
import { likeliestText } from '../files/guess-encoding.js';
import type { Entry } from './entries.js';

const largestRead = 1e6;
const shownLength = 160;

async function firstWords(file: File): Promise<string> {
  try {
    return file.size > largestRead ? '' : likeliestText(new Uint8Array(await file.arrayBuffer())).slice(0, shownLength);
  } catch {
    return '';
  }
}

/** The preview column of a file, which fills in as the file is read. */
export function previewOf({ name, handle }: Entry, locale: string | undefined): TemplateResult {
  const details = document.createElement('div');
  const reading = isFile(handle) ? handle.getFile() : undefined;
  reading?.then(
    async (file) => {
      const modified = textOf(new Date(file.lastModified), locale);
      details.textContent = `${sizeInWords(file.size, locale)}\n${modified}\n\n${await firstWords(file)}`;
      if (file.type.startsWith('image/')) details.append(await thumbnailOf(file).catch(() => ''));
    },
    (error: Error) => (details.textContent = error.message),
  );
  return html`
    <aqua-icon name="document"></aqua-icon>
    <div>${name}</div>
    ${details}
  `;
}
