/** What an element says. Code is put in backticks, within which the rules change nothing. */

/** Elements whose children are their name. Those of the others are their content. */
const selfNamed =
  'aqua-button,aqua-bevel-button,aqua-menu-item,aqua-checkbox,aqua-radio,aqua-option,aqua-text,aqua-help-tag,aqua-alert';
/** Their text is the author's, where that of a document window may be the user's. */
const panels = 'aqua-dialog,aqua-sheet,aqua-window:is([kind=dialog],[kind=utility]),aqua-tab,aqua-group-box';

const lineBreak = '\0';

function textOf(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? (node.nodeValue as string) : '';
  const element = node as HTMLElement;
  if (element.slot || element.isContentEditable || /^(aqua-|(style|script|svg|textarea)$)/.test(element.localName))
    return '';
  if (element.matches('code,pre,kbd,samp')) return `\`${element.textContent}\``;
  const text = [...element.childNodes].map(textOf).join('');
  return element.matches('p,div,li,td,th,option,h1,h2,h3,h4,h5,h6') ? lineBreak + text + lineBreak : text;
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
  const { localName, id, ariaLabel, labels } = element as HTMLInputElement;
  const words = wordsOf(element) || ariaLabel || (labels?.[0] && paragraphsOf(labels[0]).join(' '));
  return words ? `“${words}”` : `<${localName}${id && ` id="${id}"`}>`;
}
