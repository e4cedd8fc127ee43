import { FormControl, type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { flag, isOn } from '../../core/attributes.js';
import { emitEdit } from '../../core/events.js';
import { setAttribute } from '../../core/tree.js';
import { afterClick } from './after-click.js';

/** A control that is on, off or mixed, and sends its value while on. */
export abstract class Checkable extends FormControl {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** It is on to begin with, and after a reset. */
  @flag('checked') defaultChecked!: boolean;
  /** Shows the mixed state, until the user clicks. */
  @flag() indeterminate!: boolean;

  /** Whether code or the user has set it since the last reset. Until then it follows the default. */
  protected dirty = false;
  /** Undefined while it is as the default says. */
  protected checkedness?: boolean;
  #finishClick?: () => void;

  /** Whether it is on. */
  get checked(): boolean {
    return this.checkedness ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    this.dirty = true;
    this.checkedness = isOn(checked);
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
    setAttribute(this, 'value', value === null ? '' : value);
  }

  /** The `value` attribute, or an empty string. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string) {
    this.value = value;
  }

  override click(): void {
    this.flush();
    const inner = this.find('input,button');
    if (inner) inner.click();
    else super.click();
    this.#finishClick?.();
  }

  /** Acts when a native control would, once no listener can cancel the click any more. */
  protected afterClick(click: Event, act: (cancelled: boolean) => void): void {
    this.#finishClick = afterClick(click, (cancelled) => {
      this.#finishClick = undefined;
      act(cancelled);
    });
  }

  /**
   * Shows a click's listeners the new state, and goes back if they cancel it.
   * @param announce - False if a native input inside fires `input` and `change`.
   */
  protected toggle(click: Event, checked: boolean, announce = true): void {
    const before = { checked: this.checked, indeterminate: this.indeterminate };
    this.checked = checked;
    this.indeterminate = false;
    this.afterClick(click, (cancelled) => {
      if (cancelled) Object.assign(this, before);
      else if (announce && this.isConnected) emitEdit(this);
    });
  }

  protected override attributeChanged(name: string): void {
    if (name === 'checked' && !this.dirty) this.checkedness = undefined;
    super.attributeChanged(name);
  }

  protected override get fallbackName(): string {
    return '';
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
    this.dirty = false;
    this.checkedness = undefined;
  }

  protected restore(state: FormValue): void {
    this.dirty = true;
    this.checkedness = state === 'true';
  }
}
