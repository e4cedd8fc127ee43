import type { Phrase } from './phrases.js';

export type Translation = Partial<Record<Phrase, string>>;

/** Keyed by language tag in lower case. */
export const translations = new Map<string, Translation>();

/** The nearest `lang`, looking out through shadow roots. Empty if there is none. */
export function languageOf(element: Element | undefined): string {
  if (!element) return '';
  return element.closest('[lang]')?.getAttribute('lang') ?? languageOf((element.getRootNode() as ShadowRoot).host);
}

/** A built-in phrase in an element's language, with `{0}` and so on filled in. */
export function say(element: Element, phrase: Phrase, ...values: (string | number)[]): string {
  let found: string | undefined;
  const subtags = translations.size ? languageOf(element).toLowerCase().split('-') : [];
  for (; subtags.length && !found; subtags.pop()) found = translations.get(subtags.join('-'))?.[phrase];
  return (found ?? phrase).replace(/\{(\d)\}/g, (_, index: string) => String(values[+index]));
}
