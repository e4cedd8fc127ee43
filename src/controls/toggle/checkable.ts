import { FormControl, type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { flag, isOn } from '../../core/attributes.js';
import { setAttribute } from '../../core/tree.js';

/** A control that is on, off or mixed, and sends its value while on. */
export abstract class Checkable extends FormControl {
  static override properties = {
    value: { noAccessor: true },
    checked: { attribute: false, noAccessor: true },
  };

  /** It is on to begin with, and after a reset. */
  @flag('checked') defaultChecked!: boolean;
  /** Shows the mixed state, until the user clicks. */
  @flag() indeterminate!: boolean;

  #checked?: boolean;

  /** Whether it is on. */
  get checked(): boolean {
    return this.#checked ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    this.#checked = isOn(checked);
    this.commit();
  }

  /**
   * What the form sends while it is on.
   * @attr value
   */
  get value(): string {
    return this.getAttribute('value') ?? 'on';
  }

  set value(value: string) {
    setAttribute(this, 'value', value);
  }

  protected get formValue(): FormValue {
    return this.checked ? this.value : null;
  }

  protected override get formState(): FormValue {
    return String(this.checked);
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.checked ? missingValue('checkbox') : undefined;
  }

  protected reset(): void {
    this.#checked = undefined;
  }

  protected restore(state: FormValue): void {
    this.#checked = state === 'true';
  }
}
