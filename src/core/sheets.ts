import type { CSSResult } from 'lit';

const sheets = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

/** A constructed sheet works only in the document that made it, so each document gets its own. */
export function sheetFor(owner: Document, style: CSSResult): CSSStyleSheet {
  const made = sheets.get(owner) ?? new Map<CSSResult, CSSStyleSheet>();
  sheets.set(owner, made);
  let sheet = made.get(style);
  if (!sheet) {
    made.set(style, (sheet = new (owner.defaultView ?? window).CSSStyleSheet()));
    sheet.replaceSync(style.cssText);
  }
  return sheet;
}

/** The style that one of a document's sheets was made from, if it is ours. */
export function sourceOf(owner: Document, sheet: CSSStyleSheet): CSSResult | undefined {
  return [...(sheets.get(owner) ?? [])].find(([, made]) => made === sheet)?.[0];
}
