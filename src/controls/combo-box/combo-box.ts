import { type TemplateResult, html } from 'lit';
import { fixedType } from '../../behaviors/forms/fixed-type.js';
import { expectPickerAllowed } from '../../behaviors/forms/picker.js';
import { Children } from '../../behaviors/observers/children.js';
import { rovingIndex } from '../../behaviors/keyboard/roving.js';
import { prefixTest } from '../../behaviors/keyboard/type-selection.js';
import { flag, text } from '../../core/attributes.js';
import { consume, emitInput, isComposing, isTab } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import { isTag } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import { rootOf, setAttribute } from '../../core/tree.js';
import { optionChanges, optionValue, warnOfStrayOptions } from '../option/options.js';
import { TextControl } from '../text-control/text-control.js';
import { comboBoxStyles } from './combo-box.styles.js';
import { ComboList, suggestionText } from './combo-list.js';

/** These leave the list for the text. */
const caretKeys = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/**
 * A text field with a scrolling list of likely values.
 *
 * @tag aqua-combo-box
 * @slot - `aqua-option` elements, or native `<option>`, `<optgroup>` and `<hr>`. Choosing one puts its value in the field.
 * @fires {CustomEvent} aqua-open - The list has opened.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 * @csspart button - The arrow that opens the list.
 * @csspart list - The open list.
 * @csspart option - Each line of the list.
 * @csspart group-label - The title of an `<optgroup>`.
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
    super(document.createElement('input'));
    new Children(this, optionChanges, () => {
      warnOfStrayOptions(this);
      this.requestUpdate();
    });
    const { native } = this;
    Object.assign(native, { role: 'combobox', ariaAutoComplete: 'list', autocomplete: 'off' });
    native.setAttribute('aria-controls', 'list');
    native.addEventListener('keydown', (event) => this.#onKeyDown(event));
    native.addEventListener('blur', () => {
      this.close();
      this.finishEdit();
    });
  }

  /** Always `text`. */
  @fixedType('text') type!: string;

  /**
   * The `<datalist>` whose options it offers in place of its children. Set the attribute to its id.
   * @attr list
   */
  get list(): HTMLDataListElement | null {
    const id = this.isConnected && this.getAttribute('list');
    const named = id && rootOf(this).getElementById(id);
    return isTag(named, 'datalist') ? named : null;
  }

  // Frameworks write `list="id"` to the property.
  set list(list: HTMLDataListElement | string | null) {
    setAttribute(this, 'list', typeof list === 'string' ? list : list?.id);
  }

  get #locked(): boolean {
    return this.isDisabled || this.readOnly;
  }

  /** Opens the list, and throws where an `<input>` would. */
  showPicker(): void {
    expectPickerAllowed(this, this.#locked);
    void this.show();
  }

  /** Opens the list. Resolves with the value that was chosen, or an empty string. */
  show(): Promise<string> {
    return this.#list.state.show();
  }

  /** Closes the list. */
  close(value?: string): void {
    this.#list.state.close(value);
  }

  /** @internal */
  override commit(): void {
    if (this.open && this.#locked) this.#list.state.end();
    super.commit();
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
    const options = value && this.open ? this.#list.options : [];
    this.#typed = undefined;
    this.#list.active =
      options.find((option) => optionValue(option) === value) ??
      options.find((option) => beginsWith(suggestionText(option), value));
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
    this.setSelectionRange(this.textLength, this.textLength);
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
      if (!wasOpen) void this.show();
      if (event.altKey) return;
      const { options, active } = list;
      const index = active ? options.indexOf(active) : -1;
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
    else if (caretKeys.includes(key)) {
      list.active = this.#typed = undefined;
      this.requestUpdate();
    }
  }

  #onOpenerPress(event: PointerEvent): void {
    event.preventDefault();
    if (event.type === 'click' ? event.detail : event.button || this.#locked) return;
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
        ?disabled=${this.#locked}
        @pointerdown=${this.#onOpenerPress}
        @click=${this.#onOpenerPress}
      ></button>
    `;
    return html`
      ${this.renderField('combo', opener)}${this.#list.render(this.native.ariaLabel ?? this.label)}
    `;
  }
}
