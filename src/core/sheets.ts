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
