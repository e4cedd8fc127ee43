/** What an element says. Code is put in backticks, within which the rules change nothing. */
import { isElement, isHtmlElement } from '../core/nodes.js';

/** Elements whose children are their name. Those of the others are their content. */
const selfNamed =
  'aqua-button,aqua-bevel-button,aqua-menu-item,aqua-checkbox,aqua-radio,aqua-option,aqua-text,aqua-help-tag,aqua-alert';
/** Their text is the author's, where that of a document window may be the user's. */
const panels = 'aqua-dialog,aqua-sheet,aqua-window:is([kind=dialog],[kind=utility]),aqua-tab,aqua-group-box';

const lineBreak = '\0';

function textOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node.nodeValue ?? '') : '';
  const isEditable = isHtmlElement(node) && node.isContentEditable;
  if (node.slot || isEditable || /^(aqua-|(style|script|svg|textarea)$)/.test(node.localName)) return '';
  if (node.matches('code,pre,kbd,samp')) return `\`${node.textContent}\``;
  const text = [...node.childNodes].map(textOf).join('');
  return node.matches('p,div,li,td,th,option,h1,h2,h3,h4,h5,h6') ? lineBreak + text + lineBreak : text;
}

const collapsed = (text: string): string => text.replace(/\s+/g, ' ').trim();

const paragraphsOf = (element: Element): string[] =>
  [...element.childNodes].map(textOf).join('').split(lineBreak).map(collapsed).filter(Boolean);

/** An element's visible name. */
export function wordsOf(element: Element): string {
  const given = element.getAttribute('message') ?? element.getAttribute('label');
  return collapsed(given ?? (element.matches(selfNamed) ? paragraphsOf(element).join(' ') : ''));
}

/** All that the author wrote for an element to show. */
export function textsOf(element: Element): string[] {
  const given = ['label', 'message', 'informative', 'placeholder'].map((name) => element.getAttribute(name) ?? '');
  const own = element.matches(`${selfNamed},${panels}`) ? paragraphsOf(element) : [];
  return [...given.map(collapsed).filter(Boolean), ...own];
}

/** What a finding calls an element. */
export function nameOf(element: Element): string {
  const { localName, id, ariaLabel } = element;
  const label: unknown = Reflect.get(element, 'labels')?.[0];
  const words = wordsOf(element) || ariaLabel || (isElement(label) && paragraphsOf(label).join(' '));
  return words ? `“${words}”` : `<${localName}${id && ` id="${id}"`}>`;
}
