import { languageOf } from './strings.js';

/** An element's language as `Intl` accepts it. A missing or malformed `lang` gives the browser's own. */
export function localeOf(element: Element): string | undefined {
  try {
    return Intl.getCanonicalLocales(languageOf(element))[0];
  } catch {
    return undefined;
  }
}
