import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { isCancelKey } from '../../behaviors/keyboard/dialog-keys.js';
import { focusFirst, focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { Resizing } from '../../behaviors/observers/resizing.js';
import { rove } from '../../behaviors/keyboard/roving.js';
import { TypeSelection } from '../../behaviors/keyboard/type-selection.js';
import { text } from '../../core/attributes.js';
import { originOf } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import { say } from '../../core/strings.js';
import { findWithin, flatChildren } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { AquaMenu, MenuBarLink } from '../menu/menu.js';
import { countFitting } from './fit.js';
import { menuBars } from './focus-key.js';
import { menuBarStyles } from './menu-bar.styles.js';

/** A theme may hide a menu by its `class`. Asking for the style of the others would be wasted work. */
const isDrawn = (menu: HTMLElement): boolean =>
  !menu.hidden && !(menu.className && getComputedStyle(menu).display === 'none');

/**
 * The row of pull-down menus. When room runs out, status items go first; then menus move, from the last, into one more
 * menu at the end.
 *
 * @tag aqua-menu-bar
 * @slot - The menus.
 * @slot status - Menus or text at the far end.
 * @csspart bar - The bar.
 */
export class AquaMenuBar extends AquaElement implements MenuBarLink {
  static override styles = menuBarStyles;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  /** Names the bar for assistive technology. */
  @text() label!: string;

  /** @internal */
  cameFrom: HTMLElement | undefined;

  #current?: AquaMenu;
  #overflowing = new Set<Element>();
  readonly #typing = new TypeSelection();
  readonly #resizing = new Resizing(this, () => this.#fit(), '.menus', '.status');

  constructor() {
    super();
    new Children(this, { subtree: true, attributeFilter: ['slot'] });
    this.addEventListener('aqua-close', () => this.#resizing.schedule(), true);
  }

  /** The menus that stand in the bar itself. @internal */
  get titles(): AquaMenu[] {
    const menus = findWithin<AquaMenu>(this.find('.bar'), 'aqua-menu');
    return menus.filter((menu) => menu.submenu && isDrawn(menu) && !this.#overflowing.has(menu));
  }

  /** @internal */
  get tabStop(): AquaMenu | undefined {
    const { titles } = this;
    return titles.find((menu) => menu === this.#current) ?? titles[0];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    menuBars.set(this, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    menuBars.set(this, false);
  }

  /** Moves focus to the bar. Escape, or choosing a command, gives it back. */
  override focus(options?: FocusOptions): void {
    this.flush();
    const from = hasFocusWithin(this) ? this.cameFrom : focusedElement(this.ownerDocument);
    this.tabStop?.focus(options);
    this.cameFrom = from;
  }

  protected override updated(): void {
    this.#assign();
    this.#resizing.schedule();
  }

  #assign(): void {
    const children = [...this.children];
    const fill = (selector: string, status: boolean, overflowing: boolean): void =>
      this.find<HTMLSlotElement>(selector)?.assign(
        ...children.filter(
          (child) => (child.slot === 'status') === status && this.#overflowing.has(child) === overflowing,
        ),
      );
    fill('.menus > slot', false, false);
    fill('.more > slot', false, true);
    fill('.status > slot', true, false);
    const more = this.find('.more') as HTMLElement;
    more.hidden = !children.some((child) => child.slot !== 'status' && this.#overflowing.has(child));
    this.#refreshMenus();
  }

  #refreshMenus(): void {
    for (const menu of [...findWithin<AquaMenu>(this.find('.more > slot'), 'aqua-menu'), ...this.titles]) {
      menu.requestUpdate?.();
      menu.flush?.();
    }
  }

  #fit(): void {
    const bar = this.find('.bar') as HTMLElement;
    const fits = !this.#overflowing.size && bar.scrollWidth <= bar.clientWidth;
    if (fits || !bar.clientWidth || this.titles.some((menu) => menu.open)) return;
    const focused = hasFocusWithin(this) ? focusedElement(this.ownerDocument) : undefined;
    this.#overflowing.clear();
    this.#assign();
    const more = this.find('.more') as HTMLElement;
    more.hidden = false;
    // Computed widths are fractional and ignore transforms.
    const widthOf = (element: Element): number =>
      element.localName === 'slot'
        ? flatChildren(element).reduce((sum, child) => sum + widthOf(child), 0)
        : parseFloat(getComputedStyle(element).width) || 0;
    const { status = [], menus = [] } = Object.groupBy(this.children, (child) =>
      child.slot === 'status' ? 'status' : 'menus',
    );
    const room = widthOf(bar);
    const left = menus.reduce((rest, menu) => rest - widthOf(menu), room);
    const statusWidths = status.reverse().map((item) => widthOf(item) + (item.localName === 'aqua-menu' ? 0 : 16));
    this.#overflowing = new Set([
      ...menus.slice(countFitting(menus.map(widthOf), room, widthOf(more))),
      ...status.slice(countFitting(statusWidths, left, 0)),
    ]);
    this.#assign();
    if (focused && !hasFocusWithin(this)) this.tabStop?.focus();
  }

  #onFocusIn(event: FocusEvent): void {
    const menu = this.titles.find((title) => event.composedPath().includes(title));
    if (!menu || menu === this.#current) return;
    this.#current = menu;
    this.#refreshMenus();
  }

  // Focus is nowhere for a moment while it moves between titles.
  #onFocusOut(): void {
    setTimeout(() => hasFocusWithin(this) || (this.cameFrom = undefined));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { titles } = this;
    const current = titles.find((menu) => menu.rowElement === originOf(event));
    if (!current || event.defaultPrevented) return;
    if (isCancelKey(event) && focusFirst([this.cameFrom])) return event.preventDefault();
    let next = rove(event, titles, current, { axis: 'horizontal' });
    if (!next && !event.altKey && this.#typing.accepts(event)) {
      const nameAt = (index: number): string => titles[index]?.label ?? '';
      next = titles[this.#typing.find(event, titles.length, nameAt, titles.indexOf(current), localeOf(this))];
      event.preventDefault();
    }
    next?.focus();
  }

  protected override render(): TemplateResult {
    return html`
      <div
        class="bar text"
        part="bar"
        role="menubar"
        aria-label=${this.label || nothing}
        @focusin=${this.#onFocusIn}
        @focusout=${this.#onFocusOut}
        @keydown=${this.#onKeyDown}
      >
        <div class="menus">
          <slot></slot>
          <aqua-menu class="more" icon-only hidden label=${say(this, 'More')}>
            <span slot="icon" aria-hidden="true">»</span>
            <slot></slot>
          </aqua-menu>
        </div>
        <div class="status"><slot></slot></div>
      </div>
    `;
  }
}
