/** A still copy of what a node shows, in another document. A clone has only the markup. */
import { isElement, isHtmlElement, isShadowRoot, isTag } from '../../core/nodes.js';
import { flatPath, windowOf } from '../../core/tree.js';
import { SheetCopies } from './sheet-copies.js';

const override = (element: Element | undefined, styles: Record<string, string>): void => {
  if (!isHtmlElement(element)) return;
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value, 'important');
};

const fullHeight = { height: 'auto', 'max-height': 'none', overflow: 'visible', contain: 'none' };
/** A view that draws only the rows in sight has no others to show. */
const virtualRows = '[aria-rowcount],[aria-rowindex],[aria-setsize]';

/** Whether some of its content is scrolled out of sight, and would be missing from the paper. */
function hidesContent(element: Element): boolean {
  if (element.scrollHeight <= element.clientHeight + 1 || isTag(element, 'select')) return false;
  return /auto|scroll/.test(getComputedStyle(element).overflowY) && !element.querySelector(virtualRows);
}

export class Snapshot {
  /** Pictures, frames and style sheets that the copy is still loading. */
  readonly loading: Promise<unknown>[] = [];
  readonly #view: Window & typeof globalThis;
  readonly #sheets: SheetCopies;
  readonly #copies = new Map<Node, Node>();
  /** What can be done only once every node is in the document. */
  readonly #finishes: (() => void)[] = [];
  readonly #scrolled = new Map<Element, ScrollToOptions>();
  readonly #internals = new WeakMap<Element, ElementInternals>();

  constructor(view: Window & typeof globalThis) {
    this.#view = view;
    this.#sheets = new SheetCopies(view, (link) => this.#awaitLoad(link));
  }

  /** Copies a node into the body. Its ancestors come as empty shells, for the selectors and tokens that depend on them. */
  take(content: Node, withPageStyles: boolean): void {
    const page = this.#view.document;
    const home = content.ownerDocument ?? document;
    const roots = new Set<Document | ShadowRoot>([home]);
    let parent: Element = page.body;
    const above = isShadowRoot(content) ? content.host : isElement(content) ? content.parentNode : undefined;
    for (const ancestor of content.isConnected ? ancestorsFrom(above) : []) {
      if (isShadowRoot(ancestor)) roots.add(ancestor);
      else parent = this.#shellOf(ancestor, parent, withPageStyles);
    }
    for (const root of roots) this.#sheets.copy(root, page, withPageStyles);
    for (const face of home.fonts) this.#addFont(face);
    parent.append(this.#copy(content));
    const top = this.#copyOf(content);
    if (isElement(content) && top) unfix(content, top);
    for (const finish of this.#finishes) finish();
  }

  /** Call once everything has loaded. Scrolls each copy as far as its original, which it cannot do without its styles. */
  layOut(): void {
    // WebKit may put off applying a shadow tree's sheets until they are asked for.
    for (const copy of this.#copies.values()) if (isElement(copy)) copy.shadowRoot?.styleSheets.item(0);
    for (const [copy, place] of this.#scrolled) copy.scrollTo({ ...place, behavior: 'instant' });
  }

  #copyOf(node: Node): Element | undefined {
    const copy = this.#copies.get(node);
    return isElement(copy) ? copy : undefined;
  }

  #shellOf(ancestor: Element, parent: Element, withPageStyles: boolean): Element {
    const page = this.#view.document;
    const isTop = isTag(ancestor, 'html', 'body');
    // With styles of its own the copy stands straight in the body, where their selectors expect it.
    if (isTop || !withPageStyles) {
      const own = isTag(ancestor, 'html') ? page.documentElement : page.body;
      const kept = withPageStyles ? /^(class$|lang$|dir$|data-)/ : /^(lang$|dir$|data-aqua-)/;
      for (const { name, value } of ancestor.attributes) if (kept.test(name)) own.setAttribute(name, value);
      if (withPageStyles)
        override(own, { ...fullHeight, display: 'block', margin: '0', padding: '0', background: 'none' });
      return parent;
    }
    const shell = parent.appendChild(page.importNode(ancestor));
    override(shell, { display: 'contents' });
    return shell;
  }

  #addFont(face: FontFace): void {
    try {
      this.#view.document.fonts.add(face);
    } catch {
      // It belongs to a style sheet, and comes with that.
    }
  }

  #awaitLoad(element: Element): void {
    const ends = ['load', 'error'];
    this.loading.push(new Promise((resolve) => ends.forEach((type) => element.addEventListener(type, resolve))));
  }

  #copy(node: Node): Node {
    const page = this.#view.document;
    if (isTag(node, 'script') || (isTag(node, 'style', 'link') && node.isConnected)) return page.createTextNode('');
    const whole = isElement(node) ? this.#replacementFor(node) : undefined;
    const isContainer = node.nodeType === Node.DOCUMENT_FRAGMENT_NODE || node.nodeType === Node.DOCUMENT_NODE;
    if (isElement(node)) this.#defineStandIn(node.localName);
    const copy = whole ?? (isContainer ? page.createDocumentFragment() : page.importNode(node));
    this.#copies.set(node, copy);
    if (!whole) this.#copyChildren(node, copy);
    if (isElement(node) && isElement(copy)) {
      if (node.shadowRoot) this.#copyShadowTree(node.shadowRoot, copy);
      if (!whole) this.#copyState(node, copy);
      if (hidesContent(node)) this.#finishes.push(() => this.#unroll(node));
      else if (node.scrollTop || node.scrollLeft)
        this.#scrolled.set(copy, { left: node.scrollLeft, top: node.scrollTop });
    }
    return copy;
  }

  #copyChildren(from: Node, to: Node): void {
    for (const child of from.childNodes)
      if (child.nodeType !== Node.DOCUMENT_TYPE_NODE) to.appendChild(this.#copy(child));
  }

  /** A tag that does nothing, but can be `:defined`, `:disabled` and in a `:state()`. */
  #defineStandIn(tag: string): void {
    const { customElements, HTMLElement } = this.#view;
    const original = globalThis.customElements.get(tag);
    if (!original || !tag.includes('-') || customElements.get(tag)) return;
    const internals = this.#internals;
    class StandIn extends HTMLElement {
      static formAssociated = Reflect.get(original ?? {}, 'formAssociated');

      constructor() {
        super();
        internals.set(this, this.attachInternals());
      }
    }
    customElements.define(tag, StandIn);
  }

  #copyShadowTree(root: ShadowRoot, host: Element): void {
    const copy = host.shadowRoot ?? host.attachShadow({ mode: 'open', slotAssignment: root.slotAssignment });
    copy.replaceChildren();
    this.#sheets.copy(root, copy, true);
    this.#copyChildren(root, copy);
    // A control without its backgrounds would be words alone.
    override(host, { 'print-color-adjust': 'exact' });
    this.#finishes.unshift(() => {
      for (const name of this.#sheets.stateNames)
        if (root.host.matches(`:state(${name})`)) this.#internals.get(host)?.states.add(name);
    });
  }

  #copyState(from: Element, to: Element): void {
    // Cloning the attribute is not enough under a content security policy.
    if (isHtmlElement(from) && isHtmlElement(to) && from.style.length && !to.style.length)
      to.style.cssText = from.style.cssText;
    if (isTag(from, 'input') && isTag(to, 'input')) {
      Object.assign(to, { checked: from.checked, indeterminate: from.indeterminate });
      if (from.type === 'file') to.files = from.files;
    } else if (isTag(from, 'textarea') && isTag(to, 'textarea')) to.value = from.value;
    else if (isTag(from, 'select') && isTag(to, 'select')) {
      [...to.options].forEach((option, index) => (option.selected = !!from.options[index]?.selected));
    } else if (isTag(from, 'slot') && isTag(to, 'slot')) {
      const assigned = (): (Element | Text)[] =>
        from.assignedNodes().flatMap((node) => {
          const copy = this.#copies.get(node);
          return isElement(copy) || copy instanceof this.#view.Text ? copy : [];
        });
      this.#finishes.unshift(() => to.assign(...assigned()));
    } else if (isTag(to, 'img')) {
      to.loading = 'eager';
      this.loading.push(to.decode().catch(() => this.#redraw(from, to)));
    } else if (isTag(to, 'iframe') && (to.src || to.srcdoc)) {
      to.loading = 'eager';
      this.#awaitLoad(to);
    } else if (isTag(to, 'audio')) to.autoplay = false;
    else if (from.localName === 'use') this.#bringTarget(from, to);
  }

  /** An icon is often drawn from a symbol elsewhere in the page. */
  #bringTarget(use: Element, copy: Element): void {
    const id = /^#(.+)/.exec(use.getAttribute('href') ?? use.getAttribute('xlink:href') ?? '')?.[1];
    const target = id && use.ownerDocument.getElementById(id);
    this.#finishes.push(() => {
      if (!target || this.#copies.has(target)) return;
      const definitions = copy.ownerDocument.createElementNS(copy.namespaceURI, 'defs');
      definitions.append(this.#copy(target));
      copy.before(definitions);
    });
  }

  /** A picture that shows may no longer load: its `blob:` address is often revoked at once. */
  #redraw(from: Element, to: Element): void {
    if (isTag(from, 'img') && from.naturalWidth)
      to.replaceWith(this.#drawing(from, from.naturalWidth, from.naturalHeight));
  }

  #drawing(source: HTMLCanvasElement | HTMLVideoElement | HTMLImageElement, width: number, height: number): Element {
    const canvas = Object.assign(this.#standingFor(source, 'canvas'), { width, height });
    if (width && height) canvas.getContext('2d')?.drawImage(source, 0, 0, width, height);
    if (!isTag(source, 'canvas') && source.offsetWidth)
      override(canvas, { width: `${source.offsetWidth}px`, 'max-width': '100%', height: 'auto' });
    return canvas;
  }

  #standingFor<Tag extends 'canvas' | 'div'>(original: HTMLElement, tag: Tag): HTMLElementTagNameMap[Tag] {
    const element = this.#view.document.createElement(tag);
    for (const name of ['id', 'class', 'part', 'slot', 'hidden', 'dir']) {
      const value = original.getAttribute(name);
      if (value !== null) element.setAttribute(name, value);
    }
    element.style.cssText = original.style.cssText;
    return element;
  }

  /** What stands for an element whose clone would be blank, or could not run over several pages. */
  #replacementFor(element: Element): Element | undefined {
    if (isTag(element, 'canvas')) return this.#drawing(element, element.width, element.height);
    if (isTag(element, 'video') && element.videoWidth)
      return this.#drawing(element, element.videoWidth, element.videoHeight);
    if (isTag(element, 'textarea') && hidesContent(element)) {
      const { font, padding } = getComputedStyle(element);
      const text = Object.assign(this.#standingFor(element, 'div'), { textContent: element.value });
      override(text, { font, padding, 'white-space': 'pre-wrap', 'overflow-wrap': 'anywhere' });
      return text;
    }
    if (!isTag(element, 'iframe') || !element.contentDocument?.documentElement) return undefined;
    const box = this.#standingFor(element, 'div');
    const root = box.attachShadow({ mode: 'open' });
    this.#sheets.copy(element.contentDocument, root, true);
    root.append(this.#copy(element.contentDocument.documentElement));
    override(box, fullHeight);
    return box;
  }

  /** Lets a scroller, and the boxes around it, be as tall as its content. */
  #unroll(scroller: Element): void {
    for (const box of flatPath(scroller)) {
      const copy = this.#copyOf(box);
      if (!copy) break;
      override(copy, fullHeight);
      unfix(box, copy);
    }
    const bars = this.#copyOf(scroller)?.parentElement?.querySelectorAll(':scope > [part~=scroll-bar]');
    for (const bar of bars ?? []) override(bar, { display: 'none' });
  }
}

/** A box that is out of the flow would be cut off at the end of the first page. */
function unfix(original: Element, copy: Element): void {
  if (/absolute|fixed/.test(windowOf(original).getComputedStyle(original).position))
    override(copy, { position: 'relative', inset: 'auto', translate: 'none' });
}

/** The elements and shadow roots from the top of the page down to a node. */
function ancestorsFrom(node: Node | null | undefined): (Element | ShadowRoot)[] {
  if (isShadowRoot(node)) return [...ancestorsFrom(node.host), node];
  return isElement(node) ? [...ancestorsFrom(node.parentNode), node] : [];
}
