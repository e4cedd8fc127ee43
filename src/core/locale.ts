import { hostOf } from './nodes.js';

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
