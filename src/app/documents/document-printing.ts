import type { PageSetup } from '../print-sheet/printing.js';
import type { DocumentContent } from './document-type.js';

interface Printed {
  readonly name: string;
  readonly window: HTMLElement;
  pageSetup: PageSetup;
}

const written = async (content: DocumentContent): Promise<string | Blob> => content.write(undefined);

export async function showPrintSheet(
  document: Printed,
  content: DocumentContent,
  mode: 'print' | 'page-setup',
): Promise<void> {
  const { window, pageSetup } = document;
  const sheet = Object.assign(window.ownerDocument.createElement('aqua-print-sheet'), { mode, pageSetup });
  sheet.content = () => ({ title: document.name, ...(content.print?.() ?? { content: written(content) }) });
  sheet.append(...(content.printPanes?.(mode) ?? []));
  window.append(sheet);
  await sheet.show();
  sheet.remove();
  document.pageSetup = sheet.pageSetup;
}
