/**
 * `aqua-elements/angular`. The two static fields are Angular's format for published libraries, which an
 * application's build links. Writing them out keeps Angular's compiler out of this package's own build.
 */
import * as core from '@angular/core';
import {
  type AbstractControl,
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';

type Control = HTMLElement & Record<string, unknown>;

interface Binding {
  read(control: Control): unknown;
  write(control: Control, value: unknown): void;
}

const property = (name: string, empty: unknown): Binding => ({
  read: (control) => control[name],
  write: (control, value) => void (control[name] = value ?? empty),
});

const text = property('value', '');
const checked = property('checked', false);
const number: Binding = {
  read: ({ valueAsNumber }) => (Number.isNaN(valueAsNumber) ? null : valueAsNumber),
  write: text.write,
};
const file: Binding = {
  read: (control) => (control['files'] as FileList)[0] ?? null,
  write: (control, value) => void (control['files'] = value ? [value] : []),
};

function bindingOf(control: Control): Binding {
  switch (control.localName) {
    case 'aqua-checkbox':
    case 'aqua-bevel-button':
      return checked;
    case 'aqua-slider':
    case 'aqua-stepper':
      return number;
    case 'aqua-text-field':
      return control['type'] === 'number' ? number : text;
    case 'aqua-list':
      return control['multiple'] ? property('values', []) : property('value', null);
    case 'aqua-table':
    case 'aqua-icon-view':
      return property('selectedItems', []);
    case 'aqua-column-browser':
      return property('path', []);
    case 'aqua-image-well':
      return file;
    default:
      return text;
  }
}

/** Lets `ngModel`, `formControl` and `formControlName` work on every control. Add it to a component's `imports`. */
export class AquaValueAccessor implements ControlValueAccessor, Validator {
  readonly #control = core.inject<core.ElementRef<Control>>(core.ElementRef).nativeElement;
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;

  writeValue(value: unknown): void {
    bindingOf(this.#control).write(this.#control, value);
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.#onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.#onTouched = listener;
  }

  setDisabledState(disabled: boolean): void {
    this.#control['disabled'] = disabled;
  }

  /** Angular's own `required` takes `false` for an answer, except on a native checkbox. */
  validate({ value }: AbstractControl): ValidationErrors | null {
    const unticked = bindingOf(this.#control) === checked && !value;
    return unticked && this.#control.hasAttribute('required') ? { required: true } : null;
  }

  edited(event: Event): void {
    // The controls in a tab's pane send their events through the tabs.
    if (event.target === this.#control) this.#onChange?.(bindingOf(this.#control).read(this.#control));
  }

  left({ relatedTarget }: FocusEvent): void {
    if (!this.#control.contains(relatedTarget as Node | null)) this.#onTouched?.();
  }

  static ɵfac: core.ɵɵFactoryDeclaration<AquaValueAccessor, never> = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: AquaValueAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as Parameters<typeof core.ɵɵngDeclareFactory>[0]) as never;

  // The build puts the tags of the controls in place of AQUA_CONTROLS.
  static ɵdir: core.ɵɵDirectiveDeclaration<
    AquaValueAccessor,
    'AQUA_CONTROLS',
    never,
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Angular reads this type as syntax.
    {},
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The same.
    {},
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: AquaValueAccessor,
    isStandalone: true,
    selector: 'AQUA_CONTROLS',
    host: { listeners: { input: 'edited($event)', focusout: 'left($event)' } },
    providers: [
      { provide: NG_VALUE_ACCESSOR, useExisting: AquaValueAccessor, multi: true },
      { provide: NG_VALIDATORS, useExisting: AquaValueAccessor, multi: true },
    ],
  } as Parameters<typeof core.ɵɵngDeclareDirective>[0]);
}
