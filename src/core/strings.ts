import type { Phrase } from './phrases.js';

/** `translate.ts` fills this in, so that pages in English carry no code for other languages. */
export const translator: { translate?: (element: Element, phrase: Phrase) => string | undefined } = {};

/** A built-in phrase in an element's language. */
export function say(element: Element, phrase: Phrase): string {
  return translator.translate?.(element, phrase) ?? phrase;
}

/** The same, with `{0}` and so on filled in. */
export function sayWith(element: Element, phrase: Phrase, ...values: (string | number)[]): string {
  return say(element, phrase).replace(/\{(\d)\}/g, (_, index: string) => String(values[+index]));
}
