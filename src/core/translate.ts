import { expectThat } from './errors.js';
import { languageOf } from './locale.js';
import { hostOf, isElement, isUpgraded } from './nodes.js';
import type { Phrase } from './phrases.js';
import { translator } from './strings.js';

export type Translation = Partial<Record<Phrase, string>>;

/** Keyed by language tag in lower case. */
const translations = new Map<string, Translation>();

let observer: MutationObserver | undefined;
const watched = new WeakSet<Node>();

/** Has our elements in a tree say their words again. */
function renderAgain(node: Element | Document | ShadowRoot): void {
  const inside = node.querySelectorAll('*');
  for (const element of isElement(node) ? [node, ...inside] : inside) {
    if (isUpgraded(element)) element.requestUpdate();
    if (element.shadowRoot) renderAgain(element.shadowRoot);
  }
}

/** Follows `lang` in a node's tree, and in the trees around that. */
function watchLanguage(node: Node | undefined): void {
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

function translate(element: Element, phrase: Phrase): string | undefined {
  watchLanguage(element);
  for (const subtags = languageOf(element).toLowerCase().split('-'); subtags.length; subtags.pop()) {
    const found = translations.get(subtags.join('-'))?.[phrase];
    if (found) return found;
  }
  return undefined;
}

/** Adds or changes built-in phrases for a language such as `de` or `pt-BR`. */
export function addTranslation(language: string, translation: Translation): void {
  expectThat(typeof language === 'string' && language, 'addTranslation()', 'a language tag', language);
  expectThat(translation && typeof translation === 'object', 'addTranslation()', 'an object of phrases', translation);
  const key = language.toLowerCase();
  translations.set(key, { ...translations.get(key), ...translation });
  translator.translate = translate;
  // An element renders as soon as it is defined, which may be before its language is imported.
  if (typeof document === 'object') renderAgain(document);
}
