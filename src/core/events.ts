/** Fires one of our own events. Returns false if a listener cancelled it. */
export function emit(target: EventTarget, type: string, detail?: unknown, init?: EventInit): boolean {
  return target.dispatchEvent(new CustomEvent(type, { detail, ...init }));
}

export const bubbling: EventInit = { bubbles: true, composed: true };
export const cancelable: EventInit = { cancelable: true };

export function emitInput(target: EventTarget): void {
  target.dispatchEvent(new Event('input', bubbling));
}

export function emitChange(target: EventTarget): void {
  target.dispatchEvent(new Event('change', { bubbles: true }));
}

/** `input`, then `change`: what a native control fires for a finished edit. */
export function emitEdit(target: EventTarget): void {
  emitInput(target);
  emitChange(target);
}

/** Ends an event here: no default action and no further listeners. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Gives a key press to another element than the one that got it. */
export function passKeyTo(target: Element, event: KeyboardEvent): void {
  event.stopImmediatePropagation();
  if (!target.dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault();
}

export type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => unknown };

/** Adds several listeners, and returns the function that removes them. */
export function listen(target: EventTarget, listeners: Listeners, capture = false): () => void {
  const controller = new AbortController();
  for (const [type, listener] of Object.entries(listeners)) {
    target.addEventListener(type, listener as EventListener, { capture, passive: false, signal: controller.signal });
  }
  return () => controller.abort();
}

/** Whether a key belongs to an input method. Safari ends the composition first, and marks the key with 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** WebKit on Linux gives Shift+Tab no `key`. */
export function isTab({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}

/** The innermost target, inside any shadow roots. */
export function originOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** The value of the control that an `input` or `change` is from. */
export function valueFrom({ target }: Event): string {
  return target && 'value' in target ? String(target.value) : '';
}
