import { type TemplateResult, html, nothing } from 'lit';
import { fixedType } from '../../behaviors/forms/fixed-type.js';
import { announce } from '../../behaviors/feedback/announce.js';
import { type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { expectPickerAllowed } from '../../behaviors/forms/picker.js';
import { TypeSelection } from '../../behaviors/keyboard/type-selection.js';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { flag, text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { emitEdit } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import type { AquaOption } from '../option/option.js';
import {
  type OptionMark,
  findMarked,
  groupOf,
  isDisabled,
  isHidden,
  isOffered,
  markOf,
  optionText,
  optionValue,
} from '../option/options.js';
import { SelectControl } from '../option/select-control.js';
import { OptionChoice } from './option-choice.js';
import { OptionMenu } from './option-menu.js';
import { popupButtonStyles } from './popup-button.styles.js';

/**
 * A pop-up menu of choices: the counterpart of `<select>`.
 *
 * @tag aqua-popup-button
 * @slot - `aqua-option` and `aqua-separator` elements, or native `<option>`, `<optgroup>` and `<hr>`.
 * @fires {CustomEvent} aqua-open - The menu has opened.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 * @csspart button - The button.
 * @partsOf MenuPanel
 * @csspart option - Each line of the menu.
 * @csspart group-label - The title of an `<optgroup>`.
 */
export class AquaPopupButton extends SelectControl {
  static override styles = popupButtonStyles;

  /** The value to begin with, and after a reset. A `selected` option does the same. */
  @text('value') defaultValue!: string;
  /** Whether the menu is open. */
  @flag() open!: boolean;

  #allText?: string;
  readonly #choice = new OptionChoice(this);
  readonly #typing = new TypeSelection();
  readonly #menu = new OptionMenu(this);

  /** Always `select-one`. */
  @fixedType('select-one') type!: string;

  /** @internal */
  get chosen(): AquaOption | undefined {
    return this.#choice.chosen;
  }

  /** The chosen option's value. One that no option has yet is kept until such an option arrives. */
  get value(): string {
    this.catchUp();
    return this.chosen ? optionValue(this.chosen) : '';
  }

  set value(value: string) {
    this.#change(() => this.#choice.chooseValue(String(value ?? '')));
  }

  /** The chosen option's place among the options, or -1. */
  get selectedIndex(): number {
    return this.currentOptions.findIndex((option) => option === this.chosen);
  }

  set selectedIndex(index: number) {
    this.#change(() => this.#choice.choose(this.currentOptions[index | 0]));
  }

  /** Opens the menu, and throws where a `<select>` would. */
  showPicker(): void {
    expectPickerAllowed(this, this.isDisabled);
    void this.show();
  }

  /** Opens the menu. Resolves with the value that was chosen, or an empty string. */
  show(): Promise<string> {
    this.catchUp();
    return this.#menu.panel.state.show();
  }

  /** Closes the menu. */
  close(value?: string): void {
    this.#menu.panel.state.close(value);
  }

  /** @internal */
  isSelected(option: Element): boolean {
    this.catchUp();
    return option === this.chosen;
  }

  /** @internal */
  setSelected(option: AquaOption, selected: boolean): void {
    this.#change(() => {
      if (selected) this.#choice.choose(option);
      else if (option === this.chosen) this.#choice.release();
    });
  }

  /** Chooses for the user, unless the option has gone or been disabled since they went to it. @internal */
  pick(mark: OptionMark): void {
    const option = findMarked(this.currentOptions.filter(isOffered), mark);
    if (!option || this.isDisabled) return;
    const changed = option !== this.chosen;
    this.setSelected(option, true);
    this.focus({ preventScroll: true });
    if (!changed) return;
    // No screen reader notices by itself that the words of a closed combo box have changed under the keys.
    if (this.find(':focus-visible')) announce(this, optionText(option));
    emitEdit(this);
  }

  /** @internal */
  override commit(): void {
    if (this.open && this.isDisabled) this.#menu.panel.state.end();
    super.commit();
  }

  #change(change: () => void): void {
    this.catchUp();
    change();
    this.commit();
  }

  protected followOptions(options: AquaOption[]): void {
    if (this.hasAttribute('multiple')) warn(this, 'For several choices, write <aqua-list multiple>.');
    this.#allText = undefined;
    this.#choice.follow(options);
    this.commit();
  }

  protected override bearsOnValue(option: Element): boolean {
    const wanted = this.#choice.wantedValue;
    if (option === this.chosen || super.bearsOnValue(option)) return true;
    return wanted === null ? !this.chosen : optionValue(option) === wanted;
  }

  protected override attributeChanged(name: string): void {
    if (name === 'value') this.#choice.followDefault();
    super.attributeChanged(name);
    if (name === 'open') this.#menu.panel.state.sync();
  }

  protected get formValue(): FormValue {
    return this.chosen && !isDisabled(this.chosen) ? optionValue(this.chosen) : null;
  }

  protected override get problem(): Problem | undefined {
    if (!this.required) return undefined;
    const { chosen } = this;
    const isPlaceholder = chosen && chosen === this.currentOptions[0] && !groupOf(chosen) && !optionValue(chosen);
    return !chosen || isPlaceholder ? missingValue('select') : undefined;
  }

  protected reset(): void {
    this.catchUp();
    this.#choice.reset();
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Home' || event.key === 'End') return this.#openAtEnd(event);
    if (event.altKey || !this.#typing.accepts(event)) {
      // Return waits for `keypress`, which never comes if a default button takes the key.
      if (event.key !== 'Enter') this.#menu.trigger.handleEvent(event);
      return;
    }
    event.preventDefault();
    const options = this.currentOptions.filter(isOffered);
    const names = options.map(optionText);
    const from = options.findIndex((option) => option === this.chosen);
    const found = options[this.#typing.find(event, names.length, (index) => names[index] ?? '', from, localeOf(this))];
    if (found) this.pick(markOf(found));
  }

  #openAtEnd(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const { panel } = this.#menu;
    event.preventDefault();
    void this.show();
    if (panel.state.shown) panel.highlight(panel.source.rows().at(event.key === 'Home' ? 0 : -1), true);
  }

  #onKeyPress(event: KeyboardEvent): void {
    if (event.key === 'Enter') void this.show();
  }

  protected override render(): TemplateResult {
    const { currentOptions, chosen, isDisabled: off } = this;
    const { trigger, panel } = this.#menu;
    this.#allText ??= currentOptions.map((option) => (isHidden(option) ? '' : optionText(option))).join('\n');
    // The value's wrappers have no role, or Firefox would not take their words for the combo box's own.
    return html`
      ${this.renderLabel()}
      <div
        id="control"
        class="body pop text"
        part="button"
        role="combobox"
        tabindex=${off ? nothing : 0}
        aria-haspopup="listbox"
        aria-controls="list"
        aria-expanded=${panel.state.shown}
        aria-disabled=${off || nothing}
        aria-required=${this.required || nothing}
        @pointerdown=${trigger}
        @click=${trigger}
        @keydown=${this.#onKeyDown}
        @keypress=${this.#onKeyPress}
      >
        <span class="current" role="none">
          ${chosen && iconOf(chosen)}
          <span role="none">${chosen && optionText(chosen)}</span>
        </span>
        <span
          class="ruler ${this.querySelector('[icon],[slot=icon]') ? 'with-icons' : ''}"
          aria-hidden="true"
          data-text=${this.#allText}
        ></span>
      </div>
      ${this.#menu.render(this.find('#control')?.ariaLabel ?? this.label)}
    `;
  }
}
