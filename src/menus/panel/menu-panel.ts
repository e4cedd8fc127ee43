import { type TemplateResult, html } from 'lit';
import { swallowClick } from '../../behaviors/pointer/drag.js';
import { focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { OpenState, type Openable } from '../../behaviors/overlays/open-state.js';
import { type Anchoring, followAnchor, positionPopup } from '../../behaviors/overlays/popup.js';
import { keepClickInside } from '../../behaviors/overlays/keep-click.js';
import { viewportBox, zoomOf } from '../../core/coordinates.js';
import { rendered } from '../../core/rendered.js';
import { say } from '../../core/strings.js';
import { windowOf } from '../../core/tree.js';
import { MenuInput } from './menu-input.js';
import { MenuSession } from './menu-session.js';
import { scrollArrows, showScrollArrows } from './scroll-arrows.js';
import type { MenuRow, MenuSource, Panel } from './types.js';

let active: { session: MenuSession; input: MenuInput } | undefined;

/** Closes whatever menu is open, as an alert does when it appears. */
export function closeMenus(): void {
  active?.session.interrupt();
}

/**
 * The part of any menu that drops down: its popover, its place and its share in the session.
 *
 * @csspart menu - The open menu.
 * @csspart scroll-arrow - The arrows of a menu too long for the screen.
 */
export class MenuPanel implements Panel {
  readonly source: MenuSource;
  readonly state: OpenState;
  readonly #host: Openable;
  #anchoring?: Anchoring;
  #undoLift?: () => void;

  constructor(host: Openable, source: MenuSource) {
    this.#host = host;
    this.source = source;
    this.state = new OpenState(host, {
      transient: () => true,
      present: () => this.#present(),
      dismiss: () => this.#dismiss(),
    });
    host.addController({ hostUpdated: () => this.state.shown && this.position() });
  }

  get element(): HTMLElement {
    return rendered(this.#host, '.panel');
  }

  get list(): HTMLElement {
    return rendered(this.#host, '.list');
  }

  get current(): MenuRow | undefined {
    const focused = focusedElement(this.#host.ownerDocument);
    return this.source.rows().find((row) => row.rowElement === focused);
  }

  get #fallbackName(): string {
    return this.source.opener()?.ariaLabel || this.#host.ariaLabel || say(this.#host, 'Commands');
  }

  /** Opens it for a press or a tap. */
  showFor(event: MouseEvent): void {
    void this.state.show();
    if (this.state.shown) active?.input.openedBy(event);
  }

  /** Opens it for a press that has been held, and that must not end in a click. */
  showHeld(press: MouseEvent): void {
    swallowClick(windowOf(this.#host));
    void this.state.show();
    if (this.state.shown) active?.input.openedBy(press, true);
  }

  /** Says what gets focus when the menus close. */
  returnFocusTo(element: HTMLElement | null | undefined): void {
    if (active && element) active.session.returnTo = element;
  }

  highlight(row?: MenuRow, reveal = false): void {
    // Firefox and WebKit cannot focus a row until its group has been laid out.
    const group = row?.rowElement?.closest('.skippable');
    group?.classList.remove('skippable');
    group?.getBoundingClientRect();
    (row?.rowElement ?? this.list).focus({ preventScroll: true });
    if (!reveal || !row?.rowElement) return;
    // `scrollIntoView` would also scroll the page behind.
    const { top, bottom, height } = viewportBox(row.rowElement);
    const view = viewportBox(this.list);
    const beyond = Math.min(0, top - height - view.top) + Math.max(0, bottom + height - view.bottom);
    this.list.scrollTop += beyond / zoomOf(this.list);
  }

  stays(): boolean {
    return !!this.#anchoring?.holds();
  }

  position(): void {
    const { list } = this;
    const { scrollTop } = list;
    if (!this.element.matches(':popover-open')) return;
    positionPopup(this.element, (scene) => this.source.place(scene));
    list.scrollTop = scrollTop;
    this.source.placed?.();
    showScrollArrows(list);
  }

  #present(): void {
    const parent = this.source.parent?.();
    if (parent) void parent.state.show();
    const open = active?.session.stack ?? [];
    open[parent ? open.indexOf(parent) + 1 : 0]?.state.end();
    if (!active) {
      const session = new MenuSession(this, this.#host.ownerDocument);
      active = { session, input: new MenuInput(session, this.#host) };
    }
    const { session } = active;
    session.stack.push(this);
    this.source.opening?.();
    this.#host.requestUpdate();
    this.#host.flush();
    this.element.showPopover();
    this.list.scrollTop = 0;
    this.position();
    this.highlight(this.source.first?.());
    if (!hasFocusWithin(this.element) && this.element.checkVisibility()) {
      this.#undoLift = this.source.shutOut?.();
      this.highlight(this.source.first?.());
    }
    // A listener for the focus may have closed it again.
    if (!this.state.shown) return;
    this.#anchoring = followAnchor(this.element, this.source.anchor?.() ?? this.source.opener() ?? this.#host, {
      position: () => this.position(),
      leave: () => session.interrupt(this),
    });
  }

  #dismiss(): void {
    this.#anchoring?.stop();
    if (!active) return;
    const { session, input } = active;
    session.stack[session.stack.indexOf(this) + 1]?.state.end();
    session.stack.pop();
    const opener = this.source.opener();
    const hadFocus = hasFocusWithin(this.element) || !focusedElement(this.#host.ownerDocument);
    this.#undoLift?.();
    this.#anchoring = this.#undoLift = undefined;
    if (session.stack.length) {
      if (hadFocus) opener?.focus({ preventScroll: true });
    } else if (!session.switching) {
      input.stop();
      active = undefined;
      if (hadFocus) session.restoreFocus(opener);
    }
    if (hasFocusWithin(this.element)) focusedElement(this.#host.ownerDocument)?.blur();
    this.element.hidePopover();
    this.source.optionChanged?.(false);
    this.source.closed?.();
    this.#host.requestUpdate();
    this.#host.flush();
  }

  #onScroll = (): void => showScrollArrows(this.list);

  render(label: string, content: unknown, role = 'menu'): TemplateResult {
    return html`
      <div
        class="panel text"
        part="menu"
        popover="manual"
        @click=${this.source.clicksBubble ? undefined : keepClickInside}
      >
        <div
          class="list"
          id="list"
          role=${role}
          tabindex="0"
          aria-label=${label || this.#fallbackName}
          @scroll=${this.#onScroll}
        >
          ${content}
        </div>
        ${scrollArrows()}
      </div>
    `;
  }
}
