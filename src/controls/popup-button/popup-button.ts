import { type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { FormControl, type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { SingleChoice } from '../../behaviors/forms/single-choice.js';
import { TypeSelection } from '../../behaviors/keyboard/type-selection.js';
import { flag, text } from '../../core/attributes.js';
import { emitEdit } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import type { AquaOption } from '../option/option.js';
import { type OptionOwner, isDisabled, optionChanges, optionText, optionValue, takeWanted } from '../option/options.js';
import { OptionMenu } from './option-menu.js';
import { popupButtonStyles } from './popup-button.styles.js';

/**
 * A pop-up menu of choices: the counterpart of `<select>`.
 *
 * @tag aqua-popup-button
 * @slot - `aqua-option` and `aqua-separator` elements.
 * @fires {CustomEvent} aqua-open - The menu has opened.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 * @csspart button - The button.
 * @partsOf MenuPanel
 * @csspart option - Each line of the menu.
 */
export class AquaPopupButton extends FormControl implements OptionOwner {
  static override styles = popupButtonStyles;
  static override properties = {
    value: { attribute: false, noAccessor: true },
    selectedIndex: { attribute: false, noAccessor: true },
  };

  /** The value to begin with, and after a reset. A `selected` option does the same. */
  @text('value') defaultValue!: string;
  /** Whether the menu is open. */
  @flag() open!: boolean;

  /** @internal */
  chosen: HTMLElement | undefined;

  #options: HTMLElement[] = [];
  #allText?: string;
  readonly #choice = new SingleChoice<HTMLElement>(optionValue);
  readonly #typing = new TypeSelection();
  readonly #menu = new OptionMenu(this);
  readonly #children = new Children(this, optionChanges, () => {
    this.#options = [...this.querySelectorAll('aqua-option')];
    this.#allText = undefined;
    for (const option of takeWanted(this.#options)) this.#choice.choose(option);
    this.commit();
  });

  /** The chosen option's value. One that no option has yet is kept until such an option arrives. */
  get value(): string {
    this.catchUp();
    return this.chosen ? optionValue(this.chosen) : '';
  }

  set value(value: string) {
    this.#choice.request(String(value ?? ''));
    this.catchUp();
    this.commit();
  }

  /** The options, in order. */
  get options(): AquaOption[] {
    this.catchUp();
    return [...this.#options] as AquaOption[];
  }

  /** The chosen option's place among them, or -1. */
  get selectedIndex(): number {
    return this.options.indexOf(this.chosen as AquaOption);
  }

  set selectedIndex(index: number) {
    this.#choice.choose(this.options[index]);
    this.commit();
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
  isSelected(option: HTMLElement): boolean {
    this.catchUp();
    return option === this.chosen;
  }

  /** @internal */
  setSelected(option: HTMLElement, selected: boolean): void {
    if (selected) this.#choice.choose(option);
    else if (option === this.chosen) this.#choice.reset();
    else return;
    this.catchUp();
    this.commit();
  }

  /** Chooses for the user. @internal */
  pick(option: HTMLElement): void {
    const changed = option !== this.chosen;
    this.setSelected(option, true);
    this.focus({ preventScroll: true });
    if (changed) emitEdit(this);
  }

  /** @internal */
  override commit(): void {
    const options = this.#options;
    const byMarkup = (): HTMLElement | undefined =>
      options.findLast((option) => option.hasAttribute('selected')) ?? options.find((option) => !isDisabled(option));
    this.chosen = this.#choice.resolve(options, this.getAttribute('value'), byMarkup);
    if (this.open && this.isDisabled) this.#menu.panel.state.end();
    super.commit();
  }

  protected override catchUp(): void {
    this.#children.catchUp();
  }

  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name === 'open') this.#menu.panel.state.sync();
  }

  protected get formValue(): FormValue {
    return this.chosen && !isDisabled(this.chosen) ? optionValue(this.chosen) : null;
  }

  protected override get problem(): Problem | undefined {
    const placeholder = this.chosen === this.#options[0] && !(this.chosen && optionValue(this.chosen));
    return this.required && (!this.chosen || placeholder) ? missingValue('select') : undefined;
  }

  protected reset(): void {
    this.#choice.reset();
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.#choice.request(state);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || !this.#typing.accepts(event)) {
      // Return waits for `keypress`, which never comes if a default button takes the key.
      if (event.key !== 'Enter') this.#menu.trigger.handleEvent(event);
      return;
    }
    event.preventDefault();
    const options = this.#options.filter((option) => !option.hidden && !isDisabled(option));
    const nameAt = (index: number): string => optionText(options[index] as Element);
    const found =
      options[
        this.#typing.find(event, options.length, nameAt, options.indexOf(this.chosen as HTMLElement), localeOf(this))
      ];
    if (found) this.pick(found);
  }

  #onKeyPress(event: KeyboardEvent): void {
    if (event.key === 'Enter') void this.show();
  }

  protected override render(): TemplateResult {
    const { chosen, isDisabled: off } = this;
    const { trigger, panel } = this.#menu;
    this.#allText ??= this.#options.map((option) => (option.hidden ? '' : optionText(option))).join('\n');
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
        <span class="current">
          ${chosen && iconOf(chosen)}
          <span>${chosen && optionText(chosen)}</span>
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
