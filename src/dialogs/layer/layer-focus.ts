import { focusFirst, focusedElement, hasFocusWithin, isTextEntry, tabStops } from '../../behaviors/keyboard/focus.js';
import type { BaseElement } from '../../core/base-element.js';
import { listen, originOf, passKeyTo } from '../../core/events.js';
import { closest, contains, findWithin, flatPath } from '../../core/tree.js';
import { keyedButton } from './layer-buttons.js';

/** Takes focus into a layer, keeps it there if the layer is modal, and gives it back. */
export class LayerFocus {
  readonly #layer: BaseElement;
  /** What had focus, and its ancestors in case it goes away. */
  #before: Element[] = [];
  #window?: Element;
  #stopCatching?: () => void;

  constructor(layer: BaseElement) {
    this.#layer = layer;
  }

  get #dialog(): HTMLElement {
    return this.#layer.find('dialog') as HTMLElement;
  }

  /** When the focused control is disabled or removed, focus falls to the page, but keys are still meant for the layer. */
  #catchLostKeys(): () => void {
    const dialog = this.#dialog;
    const owner = dialog.ownerDocument;
    let inside = true;
    const note = (event: Event): boolean => (inside = event.composedPath().includes(dialog));
    const keydown = (event: KeyboardEvent): void => {
      if (!inside || originOf(event) !== owner.body) return;
      dialog.focus({ preventScroll: true });
      passKeyTo(dialog, event);
    };
    return listen(owner, { focusin: note, pointerdown: note, keydown }, true);
  }

  remember(): void {
    this.#stopCatching = this.#catchLostKeys();
    this.#before = flatPath(focusedElement(this.#layer.ownerDocument));
  }

  enter(window: Element | undefined): void {
    const dialog = this.#dialog;
    const content = this.#layer.find('.content') as HTMLElement;
    const scrolls = content.scrollHeight > content.clientHeight + 1;
    this.#window = window;
    content.tabIndex = scrolls ? 0 : -1;
    const fields = tabStops(content);
    focusFirst([
      ...findWithin(dialog, '[autofocus]'),
      fields.find(isTextEntry) ?? fields.find((field) => !field.matches('a,button:not([role])')),
      scrolls ? content : undefined,
      keyedButton(dialog, 'default'),
      keyedButton(dialog, 'cancel'),
      ...tabStops(dialog),
      dialog,
    ]);
    const focused = focusedElement(dialog.ownerDocument);
    if (focused?.localName === 'input') (focused as HTMLInputElement).select();
  }

  /** Brings focus back in after a click on the blocked window. */
  recall(): void {
    if (!hasFocusWithin(this.#dialog)) this.enter(this.#window);
  }

  /** Call before closing; the function that it returns restores focus afterwards. */
  leave(): () => void {
    const owner = this.#layer.ownerDocument;
    const focused = focusedElement(owner);
    const [opener, ...around] = this.#before;
    const window = this.#window;
    this.#stopCatching?.();
    this.#before = [];
    this.#window = undefined;
    // The user has gone on to work elsewhere.
    if (focused && !contains(this.#layer, focused)) return () => focused.focus({ preventScroll: true });
    return () => {
      if (focusFirst([opener])) return;
      const places = [...around, window, closest(this.#layer.parentElement, ':modal')];
      if (!places.some((place) => place?.isConnected && focusFirst(tabStops(place)))) focusedElement(owner)?.blur();
    };
  }

  /** Tab visits the buttons in the order in which they are drawn, and goes round in a modal layer. */
  tab(event: KeyboardEvent): void {
    const dialog = this.#dialog;
    const inTree = tabStops(dialog);
    const row = tabStops(this.#layer.find('.buttons') as Element);
    const orderOf = (stop: Element): number =>
      flatPath(stop).reduce((order, node) => order || +getComputedStyle(node).order, 0);
    const stops = [...inTree.filter((stop) => !row.includes(stop)), ...row.toSorted((a, b) => orderOf(a) - orderOf(b))];
    const focused = focusedElement(dialog.ownerDocument) as HTMLElement;
    const step = event.shiftKey ? -1 : 1;
    const index = stops.indexOf(focused);
    const modal = dialog.matches(':modal');
    if (index < 0) {
      if (modal && (!stops.length || (event.shiftKey && focused === dialog))) {
        event.preventDefault();
        stops.at(-1)?.focus();
      }
      return;
    }
    const next = stops[index + step];
    if (next && next === inTree[inTree.indexOf(focused) + step]) return;
    const target = next ?? (modal ? stops.at(step > 0 ? 0 : -1) : undefined);
    // A native date or time has tab stops of its own, so only afterwards is it known whether Tab left it.
    if (focused.matches('input:is([type^=date],[type=time],[type=month],[type=week]),audio,video')) {
      setTimeout(() => hasFocusWithin(focused) || target?.focus());
    } else if (target) {
      event.preventDefault();
      target.focus();
    } else inTree.at(step > 0 ? -1 : 0)?.focus();
  }
}
