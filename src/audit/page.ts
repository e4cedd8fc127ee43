/** Reads a page for the rules. What is closed or in a rear tab counts too, so this follows the markup and not the screen. */
import { languageOf } from '../core/locale.js';
import { hostOf, isElement } from '../core/nodes.js';

/** Whether the library drew an element itself, so that an author can do nothing about it. */
export const isBuiltIn = (element: Element): boolean => !!hostOf(element)?.localName.startsWith('aqua-');

export const isEnglish = (element: Element): boolean => /^(en\b|$)/i.test(languageOf(element));

/** The nearest ancestor that matches, also beyond a shadow root. */
export function above(element: Element, selector: string): Element | undefined {
  const parent = element.parentElement ?? hostOf(element);
  return parent && (parent.matches(selector) ? parent : above(parent, selector));
}

function descendants(root: ParentNode): Element[] {
  const own = isElement(root) ? root.shadowRoot : null;
  return [...(own?.children ?? []), ...root.children].flatMap((child) => [child, ...descendants(child)]);
}

/** Elements that have a menu of their own, away from the menu bar. */
export const menuOwners = 'aqua-context-menu,aqua-popdown-button,aqua-bevel-button,aqua-placard';

const containers = 'aqua-dialog,aqua-sheet,aqua-alert,aqua-print-sheet,aqua-file-dialog,aqua-window';

/** The nearest window or dialog around an element. */
export const containerOf = (element: Element): Element | undefined => above(element, containers);

export class Page {
  readonly #root: ParentNode & Node;
  readonly #elements: Element[];

  constructor(root: ParentNode & Node) {
    this.#root = root;
    this.#elements = [...(isElement(root) ? [root] : []), ...descendants(root)];
  }

  /** What matches in the part that is being checked. */
  all(selector: string): Element[] {
    return this.#elements.filter((element) => element.matches(selector));
  }

  /** What matches in the whole document, for rules that compare the part with its surroundings. */
  anywhere(selector: string): Element[] {
    return descendants(this.#root.ownerDocument ?? this.#root).filter((element) => element.matches(selector));
  }

  /** The author's elements that match, by the nearest window or dialog that they are in. */
  byContainer(selector: string): [Element, Element[]][] {
    const own = this.all(selector).filter((element) => !isBuiltIn(element));
    return [...Map.groupBy(own, containerOf)].filter((entry): entry is [Element, Element[]] => !!entry[0]);
  }
}
