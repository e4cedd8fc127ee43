import { type TemplateResult, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { rovingIndex } from '../../behaviors/keyboard/roving.js';
import { prefixTest } from '../../behaviors/keyboard/type-selection.js';
import { flag, text } from '../../core/attributes.js';
import { consume, emitInput, isComposing, isTab } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import { say } from '../../core/strings.js';
import { setAttribute } from '../../core/tree.js';
import { isDisabled, optionChanges, optionText, optionValue } from '../option/options.js';
import { TextControl } from '../text-control/text-control.js';
import { comboBoxStyles } from './combo-box.styles.js';
import { ComboList } from './combo-list.js';

/**
 * A text field with a scrolling list of likely values.
 *
 * @tag aqua-combo-box
 * @slot - The `aqua-option` elements. Choosing one puts its value in the field.
 * @fires {CustomEvent} aqua-open - The list has opened.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 * @csspart button - The arrow that opens the list.
 * @csspart list - The open list.
 * @csspart option - Each line of the list.
 * @partsOf ScrollBars
 */
export class AquaComboBox extends TextControl<HTMLInputElement> {
  static override styles = comboBoxStyles;

  /** Whether the list is open. */
  @flag() open!: boolean;
  /** A regular expression that the whole text must match. */
  @text() pattern!: string;

  readonly #list: ComboList = new ComboList(this, (option) => this.#accept(option));
  /** What was typed before the arrow keys replaced it. */
  #typed?: string;

  constructor() {
    super('input');
    new Children(this, optionChanges);
    const { native } = this;
    Object.assign(native, { role: 'combobox', ariaAutoComplete: 'list', autocomplete: 'off' });
    native.setAttribute('aria-controls', 'list');
    native.addEventListener('keydown', (event) => this.#onKeyDown(event));
    native.addEventListener('blur', () => {
      this.close();
      this.finishEdit();
    });
  }

  /** Opens the list. Resolves with the value that was chosen, or an empty string. */
  show(): Promise<string> {
    return this.#list.state.show();
  }

  /** Closes the list. */
  close(value?: string): void {
    this.#list.state.close(value);
  }

  protected override attributeChanged(name: string): void {
    if (name === 'pattern') setAttribute(this.native, name, this.getAttribute(name));
    super.attributeChanged(name);
    if (name !== 'open') return;
    this.#highlightTyped();
    this.#list.state.sync();
  }

  protected override edited(): void {
    this.#highlightTyped();
    super.edited();
  }

  #highlightTyped(): void {
    const { value } = this;
    const beginsWith = prefixTest(localeOf(this));
    const options = value && this.open ? this.#list.options.filter((option) => !isDisabled(option)) : [];
    this.#typed = undefined;
    this.#list.active =
      options.find((option) => optionValue(option) === value) ??
      options.find((option) => beginsWith(optionText(option), value));
  }

  #put(value: string): void {
    if (value === this.value) return;
    this.markEdited();
    this.value = value;
    emitInput(this);
  }

  #accept(option: HTMLElement): void {
    this.#put(optionValue(option));
    this.close(this.value);
    this.select();
    this.finishEdit();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const list = this.#list;
    if (isComposing(event) || this.readOnly) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      const wasOpen = this.open;
      if (event.altKey && wasOpen) return this.close();
      void this.show();
      if (event.altKey) return;
      const options = list.options.filter((option) => !isDisabled(option));
      const index = options.indexOf(list.active as HTMLElement);
      this.#typed ??= this.value;
      list.active =
        options[
          !wasOpen && index >= 0
            ? index
            : (rovingIndex(key, index, options.length, { axis: 'vertical', bounded: true }) ?? -1)
        ];
      if (list.active) this.#put(optionValue(list.active));
      this.select();
      this.requestUpdate();
    } else if (!this.open) return;
    else if (key === 'Escape') {
      consume(event);
      this.#put(this.#typed ?? this.value);
      this.close();
    } else if (key === 'Enter' || (key === ' ' && this.#typed !== undefined)) {
      consume(event);
      if (list.active) this.#accept(list.active);
      else this.close();
    } else if (isTab(event)) this.close();
  }

  #onOpenerPress(event: PointerEvent): void {
    event.preventDefault();
    if (event.type === 'click' ? event.detail : event.button || this.isDisabled || this.readOnly) return;
    if (this.open) this.close();
    else void this.show();
  }

  protected override willUpdate(): void {
    const { shown } = this.#list.state;
    this.native.ariaExpanded = String(shown);
    setAttribute(this.native, 'aria-activedescendant', shown && this.#list.active ? 'active' : null);
  }

  protected override render(): TemplateResult {
    const opener = html`
      <button
        class="opener"
        part="button"
        tabindex="-1"
        aria-label=${say(this, 'Show choices')}
        aria-expanded=${this.#list.state.shown}
        ?disabled=${this.isDisabled || this.readOnly}
        @pointerdown=${this.#onOpenerPress}
        @click=${this.#onOpenerPress}
      ></button>
    `;
    return html`
      ${this.renderField('combo', opener)}${this.#list.render(this.native.ariaLabel ?? this.label)}
    `;
  }
}
