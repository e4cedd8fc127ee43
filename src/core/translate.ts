import { expectThat } from './errors.js';
import { languageOf, renderAgain, watchLanguage } from './locale.js';
import type { Phrase } from './phrases.js';
import { translator } from './strings.js';

export type Translation = Partial<Record<Phrase, string>>;

/** Keyed by language tag in lower case. */
const translations = new Map<string, Translation>();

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
