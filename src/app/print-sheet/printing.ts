import { expectThat } from '../../core/errors.js';

/** In millimetres, upright. */
export const papers = {
  A4: [210, 297],
  A5: [148, 210],
  'US Letter': [215.9, 279.4],
  'US Legal': [215.9, 355.6],
} as const;

export interface PageSetup {
  paper: keyof typeof papers;
  landscape: boolean;
  /** In percent. */
  scale: number;
}

export const defaultPageSetup: PageSetup = { paper: 'A4', landscape: false, scale: 100 };

export interface PrintOptions extends Partial<PageSetup> {
  /** What the browser calls the job, and prints in its header. */
  title?: string;
  /** CSS for the printed document. */
  styles?: string;
}

/** Hands text or a node, and nothing else of the page, to the browser's printing. */
export async function printContent(content: string | Node, options: PrintOptions = {}): Promise<void> {
  expectThat(typeof content === 'string' || content?.nodeType, 'printContent()', 'text or a node', content);
  const { paper, landscape, scale, title = '', styles = '' } = { ...defaultPageSetup, ...options };
  const frame = Object.assign(document.createElement('iframe'), { ariaHidden: 'true', tabIndex: -1 });
  frame.style.cssText = 'position:fixed;width:0;height:0;border:0';
  document.querySelector('iframe[data-aqua-printing]')?.remove();
  frame.toggleAttribute('data-aqua-printing');
  document.body.append(frame);
  const view = frame.contentWindow as Window & typeof globalThis;
  const page = view.document;
  const size = [...(papers[paper] ?? papers.A4)];
  const sheet = new view.CSSStyleSheet();
  const text = typeof content === 'string' ? 'white-space:pre-wrap;overflow-wrap:anywhere;font:11pt sans-serif' : '';
  sheet.replaceSync(
    `@page{size:${(landscape ? size.reverse() : size).join('mm ')}mm;margin:20mm}body{margin:0;zoom:${scale / 100};${text}}${styles}`,
  );
  page.adoptedStyleSheets = [sheet];
  page.title = title;
  page.body.append(typeof content === 'string' ? content : page.importNode(content, true));
  await Promise.allSettled([...page.images].map((image) => image.decode()));
  // Some browsers return from `print()` while they still need the frame.
  view.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
  view.print();
}
