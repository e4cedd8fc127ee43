import { LitElement, type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { Memory } from '../../behaviors/storage/memory.js';
import { Resizing } from '../../behaviors/observers/resizing.js';
import { rove } from '../../behaviors/keyboard/roving.js';
import { choice, flag, text } from '../../core/attributes.js';
import type { BaseElement } from '../../core/base-element.js';
import { expectThat } from '../../core/errors.js';
import { emit, originOf } from '../../core/events.js';
import { storedWords } from '../../core/store.js';
import { say } from '../../core/strings.js';
import { closest } from '../../core/tree.js';
import { countFitting } from '../../menus/menu-bar/fit.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { AquaToolbarItem } from '../toolbar-item/toolbar-item.js';
import { takeSlot } from '../window/window-slot.js';
import { type ToolbarCustomizer, displays, isSpacer } from './toolbar-customizer.js';
import { toolbarStyles } from './toolbar.styles.js';

/**
 * A window's row of commands. Those that do not fit go into a menu at its end.
 *
 * @tag aqua-toolbar
 * @slot - The `aqua-toolbar-item` elements.
 * @fires {CustomEvent<{items: string[], display: string, collapsed: boolean}>} aqua-customize - The user changed it.
 * @csspart toolbar - The row.
 */
export class AquaToolbar extends AquaElement {
  static override styles = toolbarStyles;
  static override properties = { items: { attribute: false, noAccessor: true } };
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  /** Whether items show their picture, their words or both. */
  @choice('both', 'icon', 'text') display!: 'both' | 'icon' | 'text';
  /** It is put away. The button in the title bar changes this. */
  @flag() collapsed!: boolean;
  /** Names it for assistive technology. */
  @text() label!: string;

  readonly #memory = new Memory(this, 'toolbars');
  readonly #resizing = new Resizing(this, () => this.#fit());
  #items?: string[];
  #fitting = Infinity;
  #current?: Element;

  constructor() {
    super();
    new Children(this, {});
  }

  /** @internal */
  get available(): AquaToolbarItem[] {
    return [...this.querySelectorAll<AquaToolbarItem>(':scope > aqua-toolbar-item:defined:not([hidden])')];
  }

  /** The values of the items that it shows, with `separator`, `space` and `flexible-space`. Null gives the markup's. */
  get items(): string[] {
    return [...(this.#items ?? this.#defaultItems)];
  }

  set items(items: string[] | null) {
    expectThat(items == null || Array.isArray(items), '<aqua-toolbar> items', 'an array of values', items);
    this.#items = items ? [...items] : undefined;
    this.requestUpdate();
  }

  get #defaultItems(): string[] {
    return this.available.filter((item) => !item.optional).map((item) => item.key);
  }

  /** Shows the Customize sheet. Resolves when it has closed. */
  async customize(): Promise<void> {
    const sheet = this.ownerDocument.createElement('aqua-toolbar-customizer') as ToolbarCustomizer;
    this.collapsed = false;
    sheet.toolbar = this;
    (closest(this, 'aqua-window') ?? this.parentNode)?.append(sheet);
    await sheet.show();
    sheet.remove();
  }

  /** Shows or hides it, for the user. */
  toggle(): void {
    this.collapsed = !this.collapsed;
    this.customized();
  }

  /** @internal */
  customized(): void {
    const { items, display, collapsed } = this;
    if (this.#items) this.#memory.assume({ items: this.#defaultItems });
    this.#memory.write({ items: this.#items, display, collapsed });
    emit(this, 'aqua-customize', { items, display, collapsed });
  }

  override focus(): void {
    this.#stop?.focus();
  }

  override connectedCallback(): void {
    const { items, display, collapsed } = this.#memory.read();
    takeSlot(this, 'toolbar');
    this.#items = storedWords(items) ?? this.#items;
    if (Object.hasOwn(displays, String(display))) Object.assign(this, { display, collapsed: collapsed === true });
    this.#memory.assume({ display: this.display, collapsed: this.collapsed });
    super.connectedCallback();
  }

  protected override attributeChanged(): void {
    (this.parentElement as BaseElement | null)?.requestUpdate?.();
  }

  /** What stands in the row: an item, or the name of a spacer. A remembered item that is gone is passed over. */
  get #entries(): (AquaToolbarItem | string)[] {
    const { available } = this;
    return this.items.flatMap((key) => (isSpacer(key) ? key : (available.find((item) => item.key === key) ?? [])));
  }

  get #stops(): AquaToolbarItem[] {
    const shown = this.#entries.slice(0, this.#fitting);
    return shown.filter(
      (entry): entry is AquaToolbarItem => typeof entry !== 'string' && !entry.disabled && !entry.holdsControl,
    );
  }

  /** The one item that Tab stops at. */
  get #stop(): AquaToolbarItem | undefined {
    const stops = this.#stops;
    return stops.find((item) => item === this.#current) ?? stops[0];
  }

  #fit(): void {
    const row = this.find('.row') as HTMLElement;
    const gap = parseFloat(getComputedStyle(row).columnGap);
    const widths = [...row.children].map(
      (cell) => (cell.matches('.flexible-space') ? 0 : parseFloat(getComputedStyle(cell).width) || 0) + gap,
    );
    const count = countFitting(widths, row.clientWidth + gap, 20);
    const fitting = count < widths.length && row.clientWidth ? count : Infinity;
    if (fitting === this.#fitting) return;
    this.#fitting = fitting;
    this.requestUpdate();
  }

  protected override updated(): void {
    const items = this.#entries.filter((entry) => typeof entry !== 'string');
    const stop = this.#stop;
    this.renderRoot.querySelectorAll('slot').forEach((slot, index) => slot.assign(items[index] as Element));
    for (const item of items) {
      item.tabbable = item === stop;
      item.requestUpdate();
    }
    this.#resizing.schedule();
  }

  #onFocusIn({ target }: FocusEvent): void {
    this.#current = target as Element;
    this.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const stops = this.#stops;
    const current = stops.find((item) => item.shadowRoot === originOf(event).getRootNode());
    if (current) rove(event, stops, current, { axis: 'horizontal' })?.focus();
  }

  // The menus in here are the toolbar's own business; the item tells of its choice itself.
  #onSelect(event: CustomEvent<{ value: string }>): void {
    const { value } = event.detail;
    event.stopPropagation();
    if ((event.currentTarget as Element).matches('.more'))
      return this.available.find((item) => item.key === value)?.click();
    if (value === 'customize') return void this.customize();
    this.display = value as 'both';
    this.customized();
  }

  protected override render(): TemplateResult {
    const entries = this.#entries;
    const extra = entries.slice(this.#fitting).filter((entry) => typeof entry !== 'string');
    return html`
      <div
        id="toolbar"
        class="toolbar ${this.display}"
        part="toolbar"
        role="toolbar"
        aria-label=${this.label || say(this, 'Toolbar')}
        @focusin=${this.#onFocusIn}
        @keydown=${this.#onKeyDown}
      >
        <div class="row">
          ${entries.map((entry, index) => {
            const classes = `${typeof entry === 'string' ? entry : ''} ${index < this.#fitting ? '' : 'beyond'}`;
            return html`
              <div class=${classes}>
                ${
                  typeof entry === 'string'
                    ? nothing
                    : html`
                        <slot></slot>
                      `
                }
              </div>
            `;
          })}
        </div>
        <aqua-menu
          class="more"
          icon-only
          label=${say(this, 'More')}
          ?hidden=${!extra.length}
          @aqua-select=${this.#onSelect}
        >
          <span slot="icon" aria-hidden="true">»</span>
          ${extra.map(
            (item) => html`
              <aqua-menu-item value=${item.key} ?disabled=${item.disabled || item.holdsControl}>
                ${item.label}
              </aqua-menu-item>
            `,
          )}
        </aqua-menu>
      </div>
      <aqua-context-menu for="toolbar" @aqua-select=${this.#onSelect}>
        ${Object.entries(displays).map(
          ([value, phrase]) => html`
            <aqua-menu-item type="radio" value=${value} .checked=${value === this.display}>
              ${say(this, phrase)}
            </aqua-menu-item>
          `,
        )}
        <aqua-separator></aqua-separator>
        <aqua-menu-item value="customize">${say(this, 'Customize Toolbar…')}</aqua-menu-item>
      </aqua-context-menu>
    `;
  }
}
