import { listen, originOf } from '../../core/events.js';
import { contains, windowOf } from '../../core/tree.js';
import { readToken } from '../../themes/read-token.js';
import { MenuKeys } from './menu-keys.js';
import { MenuPointer } from './menu-pointer.js';
import type { MenuSession } from './menu-session.js';

/** Takes the window's pointer and keys for as long as a session lasts. */
export class MenuInput {
  readonly #session: MenuSession;
  readonly #pointer: MenuPointer;
  readonly #stopListening: () => void;
  #timeout = 0;
  #timer?: number;

  constructor(session: MenuSession, element: Element) {
    const view = windowOf(element);
    const pointer = (this.#pointer = new MenuPointer(session, view));
    const keys = new MenuKeys(session);
    const reposition = (): void => session.stack.forEach((panel) => panel.position());
    this.#session = session;
    this.#stopListening = listen(
      view,
      {
        pointermove: (event) => {
          pointer.move(event);
          this.#followOption(event);
          if (session.stack.some((panel) => event.composedPath().includes(panel.element))) this.#restartTimeout();
        },
        pointerdown: (event) => pointer.down(event),
        pointerup: (event) => pointer.up(event),
        click: (event) => pointer.click(event),
        contextmenu: (event) => contains(session.root.element, originOf(event)) && event.preventDefault(),
        keydown: (event) => {
          // Nobody who uses the keyboard is put on a clock.
          this.#timeout = 0;
          this.#restartTimeout();
          this.#followOption(event);
          keys.down(event);
        },
        keyup: (event) => {
          this.#followOption(event);
          // Else Windows would give focus to the browser's own menus.
          if (event.key === 'Alt') event.preventDefault();
        },
        blur: (event) => event.target === view && session.closeAfter(),
        resize: reposition,
        scroll: reposition,
      },
      true,
    );
  }

  /** Says that a pointer opened the menu. A mouse button that is still down may drag to an item. */
  openedBy(event: MouseEvent, held = false): void {
    if (event.buttons && (event as PointerEvent).pointerType !== 'touch')
      this.#pointer.began(event as PointerEvent, held);
    this.#followOption(event);
    this.#timeout = 1000 * parseFloat(readToken(this.#session.root.element, '--_timeout'));
    this.#restartTimeout();
  }

  stop(): void {
    this.#stopListening();
    this.#pointer.stop();
    this.#timeout = 0;
    clearTimeout(this.#timer);
  }

  #restartTimeout(): void {
    clearTimeout(this.#timer);
    if (this.#timeout) this.#timer = setTimeout(() => this.#session.closeAfter(), this.#timeout);
  }

  #followOption({ altKey }: MouseEvent | KeyboardEvent): void {
    if (!this.#session.choosing) for (const panel of this.#session.stack) panel.source.optionChanged?.(altKey);
  }
}
