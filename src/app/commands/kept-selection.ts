/** WebKit takes a rich editor's selection away when a menu gets focus, so it is kept here until focus returns. */

const kept = new WeakMap<Element, Range>();

function liveRange(editor: Element): Range | undefined {
  const selection = editor.ownerDocument.getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return range && editor.contains(range.commonAncestorContainer) ? range.cloneRange() : undefined;
}

/** Call it just before a menu may open. */
export function keepSelection(focus: HTMLElement | undefined): void {
  if (!focus?.isContentEditable) return;
  const range = liveRange(focus);
  if (range) kept.set(focus, range);
  else kept.delete(focus);
}

/** What an editor had selected, while focus is elsewhere and has taken the selection along. */
export const keptRange = (editor: Element): Range | undefined =>
  editor.matches(':focus') || liveRange(editor) ? undefined : kept.get(editor);

export const selectedRange = (editor: Element): Range | undefined => liveRange(editor) ?? keptRange(editor);

/** Call it as focus comes back from a menu. */
export function restoreSelection(editor: Element): void {
  const range = kept.get(editor);
  kept.delete(editor);
  if (!range || (liveRange(editor) && !editor.ownerDocument.getSelection()?.isCollapsed)) return;
  const { startContainer, startOffset, endContainer, endOffset } = range;
  editor.ownerDocument.getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
}
