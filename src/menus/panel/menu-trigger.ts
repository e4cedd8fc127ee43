import { openAt } from './menu-keys.js';
import type { MenuPanel } from './menu-panel.js';

const openingKeys = ['Enter', ' ', 'ArrowDown', 'ArrowUp'];

const isMousePress = (event: MouseEvent | PointerEvent): boolean =>
  'pointerType' in event && event.pointerType === 'mouse' && !event.button;

/** The listener, for `pointerdown`, `click` and `keydown`, of a title or button that opens a menu. */
export class MenuTrigger implements EventListenerObject {
  readonly #panel: MenuPanel;
  readonly #enabled: () => boolean;

  constructor(panel: MenuPanel, enabled: () => boolean) {
    this.#panel = panel;
    this.#enabled = enabled;
  }

  handleEvent(event: KeyboardEvent | MouseEvent | PointerEvent): void {
    if (!this.#enabled() || this.#panel.state.shown || event.defaultPrevented) return;
    if ('key' in event) {
      if (!openingKeys.includes(event.key) || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      openAt(this.#panel, event.key === 'ArrowUp' ? -1 : 0);
    } else if (event.type === 'click' && !event.detail) openAt(this.#panel, 0);
    else if (event.type === 'click' || isMousePress(event)) {
      // Focus stays where it is, and no text gets selected by the drag.
      event.preventDefault();
      this.#panel.showFor(event);
    }
  }
}
