import { hostOf, isElement, isUpgraded } from './nodes.js';

/** The nearest `lang`, looking out through shadow roots. Empty if there is none. */
export function languageOf(element: Element | undefined): string {
  if (!element) return '';
  return element.closest('[lang]')?.getAttribute('lang') ?? languageOf(hostOf(element));
}

/** An element's language as `Intl` accepts it. A missing or malformed `lang` gives the browser's own. */
export function localeOf(element: Element): string | undefined {
  try {
    return Intl.getCanonicalLocales(languageOf(element))[0];
  } catch {
    return undefined;
  }
}

let observer: MutationObserver | undefined;
const watched = new WeakSet<Node>();

/** Has our elements in a tree say their words again. */
export function renderAgain(node: Element | Document | ShadowRoot): void {
  const inside = node.querySelectorAll('*');
  for (const element of isElement(node) ? [node, ...inside] : inside) {
    if (isUpgraded(element)) element.requestUpdate();
    if (element.shadowRoot) renderAgain(element.shadowRoot);
  }
}

/** From now on, a change of `lang` in a node's tree, or in the trees around that, renders our elements again. */
export function watchLanguage(node: Node | undefined): void {
  const root = node?.isConnected && node.getRootNode();
  if (!root) return;
  if (!watched.has(root)) {
    watched.add(root);
    observer ??= new MutationObserver((changes) => {
      for (const { target } of changes) if (isElement(target)) renderAgain(target);
    });
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
  watchLanguage(hostOf(root));
}
