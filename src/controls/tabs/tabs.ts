import { type TemplateResult, html, nothing } from 'lit';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { Naming } from '../../behaviors/forms/naming.js';
import { rove } from '../../behaviors/keyboard/roving.js';
import { choice, flag, text } from '../../core/attributes.js';
import { emitEdit } from '../../core/events.js';
import { say } from '../../core/strings.js';
import { findWithin, setAttribute } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { AquaTab } from '../tab/tab.js';
import { TabScrolling } from './tab-scrolling.js';
import { tabsStyles } from './tabs.styles.js';

const valueOf = (tab: AquaTab): string => tab.getAttribute('value') ?? tab.label;

/**
 * A row of tabs, each with its pane.
 *
 * @tag aqua-tabs
 * @slot - The `aqua-tab` elements.
 * @fires {Event} input - The user chose another tab.
 * @fires {Event} change - The user chose another tab.
 * @csspart tab-list - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart selected-tab - The tab that shows.
 * @csspart pane - The box around the content.
 * @cssproperty --aqua-pane-padding - The padding of the pane.
 */
export class AquaTabs extends AquaElement {
  static override styles = tabsStyles;
  static override properties = { value: { noAccessor: true } };

  /** The edge that the tabs stand on. */
  @choice('top', 'bottom', 'left', 'right') side!: 'top' | 'bottom' | 'left' | 'right';
  /** Runs the pane to the edges of its window, without a frame at its sides and far end. */
  @flag() edgeToEdge!: boolean;
  /** Names the row of tabs for assistive technology. */
  @text() label!: string;

  #shown?: AquaTab;
  #shownIndex = 0;
  #refocus = false;
  readonly #scrolling = new TabScrolling(this);

  constructor() {
    super();
    new Naming(this, '[role=tablist]', () => this.label);
  }

  /**
   * The value of the tab that shows. One that no tab has yet is kept, and takes effect when such a tab arrives.
   * @attr value
   */
  get value(): string {
    const selected = this.#select(this.#tabs);
    return selected ? valueOf(selected) : (this.getAttribute('value') ?? '');
  }

  set value(value: string) {
    setAttribute(this, 'value', value);
  }

  get #allTabs(): AquaTab[] {
    const found = this.hasUpdated ? findWithin<AquaTab>(this.find('slot'), 'aqua-tab') : [...this.children];
    return found.filter((tab): tab is AquaTab => tab.matches('aqua-tab:defined'));
  }

  get #tabs(): AquaTab[] {
    return this.#allTabs.filter((tab) => !tab.hidden);
  }

  /** The tab asked for; else the one that shows; else the neighbour of one that has gone. */
  #select(tabs: AquaTab[]): AquaTab | undefined {
    const matches = tabs.filter((tab) => valueOf(tab) === this.getAttribute('value'));
    const candidates = matches.length ? matches : tabs;
    if (candidates.includes(this.#shown as AquaTab)) return this.#shown;
    const enabled = (tab: AquaTab): boolean => !tab.disabled;
    return matches[0] ?? tabs.slice(this.#shownIndex).find(enabled) ?? tabs.findLast(enabled);
  }

  override focus(options?: FocusOptions): void {
    this.flush();
    this.find('[aria-selected=true]')?.focus(options);
  }

  #choose(tab: AquaTab | undefined): void {
    if (!tab) return;
    const changed = tab !== this.#shown;
    this.#shown = tab;
    this.value = valueOf(tab);
    this.requestUpdate();
    this.#scrolling.revealSelected();
    this.focus({ preventScroll: true });
    if (changed) emitEdit(this);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tabs = this.#tabs.filter((tab) => !tab.disabled || tab === this.#shown);
    this.#choose(rove(event, tabs, this.#shown, { axis: this.#vertical ? 'vertical' : 'horizontal' }));
  }

  get #vertical(): boolean {
    return this.side === 'left' || this.side === 'right';
  }

  protected override willUpdate(): void {
    const tabs = this.#tabs;
    const previous = this.#shown;
    const list = this.find('[role=tablist]');
    this.#shown = this.#select(tabs);
    this.#shownIndex = Math.max(0, tabs.indexOf(this.#shown as AquaTab));
    // Focus must not be left on a tab that now stands for another pane, nor in a pane that goes away.
    this.#refocus =
      !!list && (hasFocusWithin(list) || (!!previous && previous !== this.#shown && hasFocusWithin(previous)));
    if (previous !== this.#shown) this.#scrolling.revealSelected();
    previous?.setState('selected', false);
    for (const tab of this.#allTabs) tab.setState('selected', tab === this.#shown);
  }

  protected override updated(): void {
    if (this.#refocus) this.find('[aria-selected=true]')?.focus({ preventScroll: true });
  }

  #renderTab(tab: AquaTab): TemplateResult {
    const selected = tab === this.#shown;
    const off = tab.disabled && !selected;
    // Not a button, which WebKit would not turn on its side.
    return html`
      <div
        role="tab"
        id=${selected ? 'selected' : nothing}
        class="text"
        part=${selected ? 'tab selected-tab' : 'tab'}
        tabindex=${selected ? 0 : off ? nothing : -1}
        aria-selected=${selected}
        aria-controls="pane"
        aria-disabled=${off || nothing}
        @click=${() => off || this.#choose(tab)}
      >
        <span class="face">${iconOf(tab)}${tab.label}</span>
      </div>
    `;
  }

  protected override render(): TemplateResult {
    const shown = !!this.#shown;
    return html`
      <div class="tabs ${this.side} ${this.#vertical ? 'vertical' : ''}">
        <div class="strip">
          ${this.#scrolling.renderArrow(-1, say(this, 'Previous tabs'))}
          <div
            role="tablist"
            part="tab-list"
            aria-orientation=${this.#vertical ? 'vertical' : 'horizontal'}
            @keydown=${this.#onKeyDown}
            @scroll=${this.#scrolling}
          >
            <div class="track">${this.#tabs.map((tab) => this.#renderTab(tab))}</div>
          </div>
          ${this.#scrolling.renderArrow(1, say(this, 'Next tabs'))}
        </div>
        <div
          id="pane"
          part="pane"
          role=${shown ? 'tabpanel' : nothing}
          tabindex=${shown ? 0 : nothing}
          aria-labelledby=${shown ? 'selected' : nothing}
        >
          <slot @slotchange=${() => this.requestUpdate()}></slot>
        </div>
      </div>
    `;
  }
}
