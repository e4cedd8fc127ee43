import { type TemplateResult, html, nothing } from 'lit';
import { swallowClick } from '../../behaviors/pointer/drag.js';
import { focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { OpenState, type Openable } from '../../behaviors/overlays/open-state.js';
import { positionPopup } from '../../behaviors/overlays/popup.js';
import { keepClickInside } from '../../behaviors/overlays/target.js';
import { windowOf } from '../../core/tree.js';
import { MenuInput } from './menu-input.js';
import { MenuSession } from './menu-session.js';
import { scrollArrows, showScrollArrows } from './scroll-arrows.js';
import type { MenuRow, MenuSource, Panel } from './types.js';

let active: { session: MenuSession; input: MenuInput } | undefined;

/** Closes whatever menu is open, as an alert does when it appears. */
export function closeMenus(): void {
  active?.session.stack[0]?.state.end();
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

  constructor(host: Openable, source: MenuSource) {
    this.#host = host;
    this.source = source;
    this.state = new OpenState(host, { present: () => this.#present(), dismiss: () => this.#dismiss() });
    host.addController({ hostUpdated: () => this.state.shown && this.position() });
  }

  get element(): HTMLElement {
    return this.#host.find('.panel') as HTMLElement;
  }

  get list(): HTMLElement {
    return this.#host.find('.list') as HTMLElement;
  }

  get current(): MenuRow | undefined {
    const focused = focusedElement(this.#host.ownerDocument);
    return this.source.rows().find((row) => row.rowElement === focused);
  }

  /** Opens it for a press or a tap. */
  showFor(event: MouseEvent): void {
    void this.state.show();
    if (this.state.shown) active?.input.openedBy(event);
  }

  /** Opens it for a press that has been held, and that must not end in a click. */
  showHeld(press: PointerEvent): void {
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
    const { top, bottom, height } = row.rowElement.getBoundingClientRect();
    const view = this.list.getBoundingClientRect();
    this.list.scrollTop += Math.min(0, top - height - view.top) + Math.max(0, bottom + height - view.bottom);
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
      const session = new MenuSession(this.#host.ownerDocument);
      active = { session, input: new MenuInput(session, this.#host) };
    }
    active.session.stack.push(this);
    this.source.opening?.();
    this.#host.requestUpdate();
    this.#host.flush();
    this.element.showPopover();
    this.list.scrollTop = 0;
    this.position();
    this.highlight(this.source.first?.());
  }

  #dismiss(): void {
    if (!active) return;
    const { session, input } = active;
    session.stack[session.stack.indexOf(this) + 1]?.state.end();
    session.stack.pop();
    const opener = this.source.opener();
    const hadFocus = hasFocusWithin(this.element) || !focusedElement(this.#host.ownerDocument);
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
        @click=${this.#host.matches('aqua-menu,aqua-popdown-button') ? undefined : keepClickInside}
      >
        <div class="list" id="list" role=${role} tabindex="0" aria-label=${label || nothing} @scroll=${this.#onScroll}>
          ${content}
        </div>
        ${scrollArrows()}
      </div>
    `;
  }
}
