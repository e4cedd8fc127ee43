import { type TemplateResult, css, html, nothing } from 'lit';
import { FormControl, type FormValue } from '../../behaviors/forms/form-control.js';
import { formControlStyles } from '../../behaviors/forms/form-control.styles.js';
import { type Steps, stepNumber } from '../../behaviors/forms/numbers.js';
import { namedByFor } from '../../behaviors/overlays/target.js';
import { flag, text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { emitChange, emitInput, listen } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { rootOf } from '../../core/tree.js';
import { focusRing } from '../../themes/materials.js';
import { littleArrows } from '../little-arrows/little-arrows.js';
import { littleArrowsStyles } from '../little-arrows/little-arrows.styles.js';

const keySteps: Record<string, number> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/**
 * The little arrows, which repeat while pressed. Alone it holds a number; with `for` it steps a field's.
 *
 * @tag aqua-stepper
 * @csspart arrows - Both arrows.
 * @csspart up - The upper arrow.
 * @csspart down - The lower arrow.
 */
export class AquaStepper extends FormControl {
  static override styles = [
    formControlStyles,
    littleArrowsStyles,
    css`
      .body {
        display: flex;
        align-items: center;
        /* A zero-width space gives it the baseline of the field beside it. */
        &::before {
          content: '\\200b' / '';
          letter-spacing: 0;
        }
        justify-self: start;
        border-radius: 6px;
        outline: 0;
        &:focus-visible {
          ${focusRing}
        }
      }
    `,
  ];

  static override properties = {
    value: { attribute: false, noAccessor: true },
    valueAsNumber: { attribute: false, noAccessor: true },
  };

  /** The id of a number field, native or ours. The field then has the value, the limits and the events. */
  @text('for') htmlFor!: string;
  /** The value to begin with, and after a reset. */
  @text('value') defaultValue!: string;
  /** The lowest value. */
  @text() min!: string;
  /** The highest value. */
  @text() max!: string;
  /** What each click adds. Without it, 1. */
  @text() step!: string;
  /** Past one limit, goes on from the other. */
  @flag() wrap!: boolean;

  #value?: string;
  #stepped = false;
  #stopFollowing?: () => void;

  get #field(): HTMLInputElement | undefined {
    return namedByFor(this);
  }

  get #steps(): Steps {
    const read = (name: string): number | undefined => {
      const value = parseFloat(this.getAttribute(name) ?? this.#field?.getAttribute(name) ?? '');
      return Number.isFinite(value) ? value : undefined;
    };
    return {
      free: (this.getAttribute('step') ?? this.#field?.getAttribute('step')) === 'any',
      min: read('min'),
      max: read('max'),
      step: Math.abs(read('step') || 1),
      wrap: this.wrap,
      base: read('value'),
    };
  }

  /** The value, as a string. */
  get value(): string {
    const { min = -Infinity, max = Infinity } = this.#steps;
    return this.#field?.value ?? String(clamp(parseFloat(this.#value ?? this.defaultValue) || 0, min, max));
  }

  set value(value: string) {
    const field = this.#field;
    if (field) field.value = value;
    else this.#value = String(value);
    this.commit();
  }

  /** The value, as a number. */
  get valueAsNumber(): number {
    return parseFloat(this.value);
  }

  set valueAsNumber(value: number) {
    this.value = String(value);
  }

  /** Raises the value by some steps. */
  stepUp(count = 1): void {
    const next = stepNumber(this.valueAsNumber || 0, count, {
      ...this.#steps,
      wrap: this.wrap && Number.isFinite(count),
    });
    if (Number.isFinite(next)) this.valueAsNumber = next;
  }

  /** Lowers the value by some steps. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  protected get formValue(): FormValue {
    return this.htmlFor ? null : this.value;
  }

  protected override get fallbackName(): string {
    return this.label || (this.htmlFor && say(this, 'Adjust'));
  }

  protected reset(): void {
    this.#value = undefined;
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.#value = state;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopFollowing = listen(rootOf(this), {
      input: ({ target }) => target === this.#field && this.requestUpdate(),
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowing?.();
  }

  #step = (count: number): void => {
    const field = this.#field;
    if (this.htmlFor && !field) return warn(this, `for="${this.htmlFor}" is not the id of any element.`);
    // Text that is no number yet would be lost.
    if (this.isDisabled || field?.readOnly || field?.matches(':disabled') || field?.validity?.badInput) return;
    if (Number.isNaN(Number(this.value))) return;
    const before = this.value;
    this.stepUp(count);
    if (this.value === before) return;
    this.#stepped = true;
    emitInput(field ?? this);
  };

  #done = (): void => {
    if (this.#stepped) emitChange(this.#field ?? this);
    this.#stepped = false;
  };

  #onKeyDown(event: KeyboardEvent): void {
    const count = keySteps[event.key];
    if (!count) return;
    event.preventDefault();
    this.#step(count);
    this.#done();
  }

  protected override render(): TemplateResult {
    const off = this.isDisabled;
    const { min, max } = this.#steps;
    return html`
      ${this.renderLabel()}
      <div
        id="control"
        class="body text"
        role="spinbutton"
        tabindex=${off ? nothing : this.htmlFor ? -1 : 0}
        aria-valuenow=${this.value || nothing}
        aria-valuemin=${min ?? nothing}
        aria-valuemax=${max ?? nothing}
        aria-disabled=${off || nothing}
        @keydown=${this.#onKeyDown}
        @keypress=${this.submitOnReturn}
        @pointerdown=${() => this.htmlFor || this.focus()}
      >
        ${littleArrows({ step: this.#step, done: this.#done, off })}
      </div>
    `;
  }
}
