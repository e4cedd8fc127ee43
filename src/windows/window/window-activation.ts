import { swallowClick } from '../../behaviors/pointer/drag.js';
import { focusFirst, hasFocusWithin, tabStops } from '../../behaviors/keyboard/focus.js';
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import { consume, originOf } from '../../core/events.js';
import { closest, findWithin, windowOf } from '../../core/tree.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { clicksThrough } from './click-through.js';
import type { WindowGestures } from './window-gestures.js';

type Activatable = ManagedWindow & { readonly manager: WindowManager | undefined };

/** Brings a window to the front when it is pressed or takes focus, and remembers where its focus was. */
export class WindowActivation {
  readonly #window: Activatable;
  readonly #gestures: WindowGestures;
  #lastFocus?: WeakRef<HTMLElement>;

  constructor(window: Activatable, gestures: WindowGestures) {
    this.#window = window;
    this.#gestures = gestures;
    window.addEventListener('pointerdown', (press) => this.#onPointerDown(press), true);
    window.addEventListener('focusin', (event) => this.#onFocusIn(event));
  }

  restoreFocus(): void {
    const window = this.#window;
    const body = window.find('.body');
    if (window.hasAttribute('collapsed')) return window.find('.frame')?.focus();
    if (!body || hasFocusWithin(body)) return;
    if (!focusFirst([this.#lastFocus?.deref(), ...findWithin(body, '[autofocus]')]))
      focusFirst([...tabStops(body), window.find('.frame')]);
  }

  #onFocusIn(event: FocusEvent): void {
    const window = this.#window;
    const origin = originOf(event);
    if (event.composedPath().includes(window.find('.body') as Element) && !closest(origin, 'dialog,[popover]'))
      this.#lastFocus = new WeakRef(origin);
    if (window.manager && window.manager.active !== window) window.manager.raise(window, false);
  }

  #onPointerDown(press: PointerEvent): void {
    const window = this.#window;
    const { manager } = window;
    const handle = this.#gestures.handleOf(press);
    if (!manager || (handle && isCommandHeld(press))) return;
    const path = press.composedPath() as Element[];
    const wasInactive = window.kind !== 'utility' && manager.active !== window;
    const through = !!handle || !!press.button || clicksThrough(path.slice(0, path.indexOf(window)));
    if (wasInactive || handle || window.kind === 'utility') manager.raise(window, !!handle || !through);
    if (!wasInactive || through) return;
    consume(press);
    swallowClick(windowOf(window));
  }
}
