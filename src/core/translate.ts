import { expectThat } from './errors.js';
import { type Translation, translations } from './strings.js';

/** Adds or changes built-in phrases for a language such as `de` or `pt-BR`. */
export function addTranslation(language: string, translation: Translation): void {
  expectThat(typeof language === 'string' && language, 'addTranslation()', 'a language tag', language);
  expectThat(translation && typeof translation === 'object', 'addTranslation()', 'an object of phrases', translation);
  const key = language.toLowerCase();
  translations.set(key, { ...translations.get(key), ...translation });
}
