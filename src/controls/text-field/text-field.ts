import type { TemplateResult } from 'lit';
import type { FormValue, Problem } from '../../behaviors/forms/form-control.js';
import { withoutDrift } from '../../behaviors/forms/numbers.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { choice, flag, text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { emitEdit, isComposing } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { setAttribute } from '../../core/tree.js';
import { TextControl } from '../text-control/text-control.js';
import { NumberEntry } from './number-entry.js';
import { textFieldStyles } from './text-field.styles.js';

/**
 * A field for one line of text.
 *
 * @tag aqua-text-field
 */
export class AquaTextField extends TextControl<HTMLInputElement> {
  static override styles = textFieldStyles;
  static override properties = { ...TextControl.properties, valueAsNumber: { attribute: false, noAccessor: true } };

  /** `search` is rounded. `password` hides even its length. `number` reads numbers as the page's language writes them. */
  @choice('text', 'search', 'password', 'email', 'url', 'tel', 'number')
  type!: 'text' | 'search' | 'password' | 'email' | 'url' | 'tel' | 'number';
  /** A regular expression that the whole text must match. */
  @text() pattern!: string;
  /** An email field takes several addresses. */
  @flag() multiple!: boolean;
  /** A number field's lowest value. */
  @text() min!: string;
  /** A number field's highest value. */
  @text() max!: string;
  /** What a number field's values go up by, or `any`. */
  @text() step!: string;

  #number?: NumberEntry;

  constructor() {
    super('input');
  }

  /** The text. In a number field, the number as HTML writes it, whatever the user typed. */
  override get value(): string {
    return (this.#number?.twin ?? this.native).value;
  }

  override set value(value: string) {
    super.value = value;
  }

  /** A number field's value, or NaN. */
  get valueAsNumber(): number {
    return this.#number?.twin.valueAsNumber ?? NaN;
  }

  set valueAsNumber(value: number) {
    this.value = Number.isFinite(value) ? String(value) : '';
  }

  /** Raises a number field's value by some steps. */
  stepUp(count = 1): void {
    expectThat(this.#number, '<aqua-text-field> stepUp()', 'type="number"', this.type);
    const { twin } = this.#number;
    if (twin.step === 'any') {
      const from = twin.valueAsNumber || 0;
      const to = withoutDrift(from + count, from, count);
      this.valueAsNumber = clamp(to, +(twin.min || -Infinity), +(twin.max || Infinity));
    } else {
      twin.stepUp(count);
      this.value = twin.value;
    }
  }

  /** Lowers a number field's value by some steps. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Only now is its language known.
    this.#number?.followLanguage();
  }

  protected override write(value: string): void {
    if (this.#number) this.#number.write(String(value));
    else super.write(value);
  }

  protected override reset(): void {
    if (this.#number) this.native.value = '';
    super.reset();
  }

  protected override edited(): void {
    this.#number?.read();
    super.edited();
  }

  protected override get problem(): Problem | undefined {
    return this.#number ? this.#number.problem : super.problem;
  }

  // A browser saves this with the page's history, where a password must not go.
  protected override get formState(): FormValue {
    return this.type === 'password' ? null : this.value;
  }

  protected override attributeChanged(name: string): void {
    if (name === 'type') this.#setType();
    else if (name === 'pattern' || name === 'multiple') setAttribute(this.native, name, this.getAttribute(name));
    this.#number?.followAttributes();
    super.attributeChanged(name);
  }

  #setType(): void {
    const { native, value, type } = this;
    const numeric = type === 'number';
    this.#number = numeric ? new NumberEntry(this, native) : undefined;
    native.type = numeric ? 'text' : type;
    native.role = numeric ? 'spinbutton' : null;
    native.onkeydown = numeric ? (event) => this.#onNumberKey(event) : null;
    this.write(value);
  }

  #onNumberKey(event: KeyboardEvent): void {
    const step = -arrowStep(event.key, { axis: 'vertical' });
    if (!step || this.validity.badInput || this.readOnly || isComposing(event)) return;
    event.preventDefault();
    const before = this.value;
    this.stepUp(step);
    if (this.value !== before) emitEdit(this);
  }

  protected override willUpdate(): void {
    const { native } = this;
    if (!this.#number && !native.ariaValueNow) return;
    this.#number?.followLanguage();
    const twin = this.#number?.twin;
    native.ariaValueNow = twin?.value || null;
    native.ariaValueMin = twin?.min || null;
    native.ariaValueMax = twin?.max || null;
    // A phone's decimal keypad has no minus sign.
    native.inputMode = this.inputMode || (twin?.min && +twin.min >= 0 ? 'decimal' : '');
  }

  protected override render(): TemplateResult {
    return this.renderField(this.type === 'password' && this.value ? 'secret' : `type-${this.type}`);
  }
}
