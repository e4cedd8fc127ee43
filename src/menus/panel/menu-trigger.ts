import { openAt } from './menu-keys.js';
import type { MenuPanel } from './menu-panel.js';

/** The listener, for `pointerdown`, `click` and `keydown`, of a title or button that opens a menu. */
export class MenuTrigger implements EventListenerObject {
  readonly #panel: MenuPanel;
  readonly #enabled: () => boolean;

  constructor(panel: MenuPanel, enabled: () => boolean) {
    this.#panel = panel;
    this.#enabled = enabled;
  }

  handleEvent(event: Event): void {
    if (!this.#enabled() || this.#panel.state.shown || event.defaultPrevented) return;
    const { key, button, pointerType, detail, metaKey, ctrlKey } = event as KeyboardEvent & PointerEvent;
    if (event.type === 'keydown') {
      if (!['Enter', ' ', 'ArrowDown', 'ArrowUp'].includes(key) || metaKey || ctrlKey) return;
      event.preventDefault();
      openAt(this.#panel, key === 'ArrowUp' ? -1 : 0);
    } else if (event.type === 'click' && !detail) openAt(this.#panel, 0);
    else if (event.type === 'click' || (pointerType === 'mouse' && !button)) {
      // Focus stays where it is, and no text gets selected by the drag.
      event.preventDefault();
      this.#panel.showFor(event as MouseEvent);
    }
  }
}
