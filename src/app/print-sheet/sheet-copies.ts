import { isDocument, isTag } from '../../core/nodes.js';
import { sourceOf } from '../../core/sheets.js';

/** Style sheets for another document, which cannot adopt the originals. */
export class SheetCopies {
  /** The custom states that the sheets ask about. An element does not tell which it has. */
  readonly stateNames = new Set<string>();
  readonly #view: Window & typeof globalThis;
  readonly #onLink: (link: Element) => void;
  readonly #made = new Map<CSSStyleSheet, CSSStyleSheet>();

  constructor(view: Window & typeof globalThis, onLink: (link: Element) => void) {
    this.#view = view;
    this.#onLink = onLink;
  }

  /** Without `all`, only the library's own are copied. */
  copy(from: Document | ShadowRoot, to: Document | ShadowRoot, all: boolean): void {
    const owner = isDocument(from) ? from : from.ownerDocument;
    for (const sheet of [...from.styleSheets, ...from.adoptedStyleSheets]) {
      const source = sourceOf(owner, sheet)?.cssText;
      if (sheet.disabled || !(all || source)) continue;
      // Linked again, since the rules of another origin cannot be read, and addresses in them are relative to the file.
      if (isTag(sheet.ownerNode, 'link')) {
        const link = Object.assign(this.#view.document.importNode(sheet.ownerNode), { href: sheet.href });
        this.#onLink(link);
        (isDocument(to) ? to.head : to).append(link);
      } else to.adoptedStyleSheets = [...to.adoptedStyleSheets, this.#made.get(sheet) ?? this.#make(sheet, source)];
    }
  }

  #make(sheet: CSSStyleSheet, source: string | undefined): CSSStyleSheet {
    const text = source ?? [...sheet.cssRules].map(({ cssText }) => cssText).join('');
    const copy = new this.#view.CSSStyleSheet({ media: sheet.media.mediaText });
    copy.replaceSync(text);
    for (const [name] of text.matchAll(/(?<=:state\()[\w-]+/g)) this.stateNames.add(name);
    this.#made.set(sheet, copy);
    return copy;
  }
}
