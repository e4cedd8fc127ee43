import { expectThat } from '../../core/errors.js';
import { isElement, isNode } from '../../core/nodes.js';
import type { Phrase } from '../../core/phrases.js';
import { windowOf } from '../../core/tree.js';
import { likeliestText } from '../files/guess-encoding.js';
import { Snapshot } from './snapshot.js';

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
  /** CSS for the printed document, in place of the page's own. */
  styles?: string;
}

export type Printable = string | Node | Blob;

/** A reason not to print that can be told in the user's language. */
export class PrintError extends Error {
  constructor(readonly phrase: Phrase) {
    super(phrase);
  }
}

/** After this many milliseconds, it prints without what has not loaded. */
const patience = 10_000;
/** Types whose source is what a window would show of them. */
const plainTypes = /^$|^text\/(?!html|rtf)|^application\/(json|xml|octet-stream)/;

const isBlob = (value: unknown): value is Blob => typeof Reflect.get(Object(value), 'arrayBuffer') === 'function';

/** The text or the picture in a file. */
async function contentOf(blob: Blob): Promise<string | Node> {
  try {
    if (plainTypes.test(blob.type)) return likeliestText(new Uint8Array(await blob.arrayBuffer()));
  } catch {
    // It may be a picture that has no type.
  }
  const picture = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  picture.style.maxWidth = '100%';
  try {
    await picture.decode();
    return picture;
  } catch {
    throw new PrintError('It is neither text nor a picture.');
  } finally {
    URL.revokeObjectURL(picture.src);
  }
}

/** A custom element draws nothing until it has been in a page, so a loose one is put there, unseen, while `use` runs. */
async function whileDrawn(content: Node, use: (drawn: Node) => void): Promise<void> {
  const top = content.getRootNode();
  const nodes = isElement(top) ? [top] : [...top.childNodes];
  const isCustom = ({ localName }: Element): boolean => localName.includes('-');
  const hasCustom = (node: Node): boolean => isElement(node) && [node, ...node.querySelectorAll('*')].some(isCustom);
  if (top.isConnected || !nodes.some(hasCustom)) return use(content);
  const stage = Object.assign(document.createElement('div'), { inert: true });
  stage.style.cssText = 'position:fixed;top:0;width:170mm;opacity:0';
  document.body.appendChild(stage).append(...nodes);
  // A view measures itself in one frame, and draws its rows in the next.
  for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
  try {
    // The stage is copied too.
    stage.style.cssText = 'width:170mm';
    use(content === top && !isElement(top) ? stage : content);
  } finally {
    stage.remove();
    stage.replaceChildren();
    if (!isElement(top)) for (const node of nodes) top.appendChild(node);
  }
}

function openFrame(): HTMLIFrameElement {
  const frame = Object.assign(document.createElement('iframe'), { ariaHidden: 'true', tabIndex: -1 });
  frame.style.cssText = 'position:fixed;left:0;width:170mm;height:0;border:0';
  document.querySelector('iframe[data-aqua-printing]')?.remove();
  frame.toggleAttribute('data-aqua-printing');
  return document.body.appendChild(frame);
}

/**
 * Hands text, a node as it now shows, or a `Blob` of text or a picture to the browser's printing, and nothing else of the
 * page. Rejects with the reason if it cannot.
 */
export async function printContent(given: Printable, options: PrintOptions = {}): Promise<void> {
  const isPrintable = typeof given === 'string' || isNode(given) || isBlob(given);
  expectThat(isPrintable, 'printContent()', 'text or a node, or a Blob', given);
  const { paper, landscape, scale, title = '', styles = '' } = { ...defaultPageSetup, ...options };
  const content = isBlob(given) ? await contentOf(given) : given;
  const frame = openFrame();
  try {
    const page = frame.contentDocument;
    // In a sandbox without this permission, `print()` does nothing and says nothing.
    const isBarred = frameElement?.matches('[sandbox]:not([sandbox~=allow-modals])');
    if (!page || isBarred) throw new PrintError('The browser does not let this page print.');
    const view = windowOf(page.body);
    const snapshot = new Snapshot(view);
    const withPageStyles = typeof content !== 'string' && content.isConnected && !styles;
    page.title = title;
    if (typeof content === 'string') page.body.append(content);
    else await whileDrawn(content, (drawn) => snapshot.take(drawn, withPageStyles));

    const size = [...(papers[paper] ?? papers.A4)];
    const text = typeof content === 'string' ? 'white-space:pre-wrap;overflow-wrap:anywhere;font:11pt sans-serif' : '';
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(
      `@page{size:${(landscape ? size.reverse() : size).join('mm ')}mm;margin:20mm}body{margin:0;zoom:${scale / 100};${text}}${styles}`,
    );
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
    const loaded = Promise.all(snapshot.loading).then(async () => {
      // Fonts start to load when text is laid out.
      page.body.getBoundingClientRect();
      if (page.fonts.status === 'loading') await page.fonts.ready;
    });
    await Promise.race([loaded, new Promise((resolve) => view.setTimeout(resolve, patience))]);
    snapshot.layOut();
    // Some browsers return from `print()` while they still need the frame.
    view.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
    view.print();
  } catch (error) {
    frame.remove();
    throw error;
  }
}
