import { type TemplateResult, html, nothing } from 'lit';
import { startDrag } from '../../behaviors/pointer/drag.js';
import { FormControl, type FormValue } from '../../behaviors/forms/form-control.js';
import { withoutDrift } from '../../behaviors/forms/numbers.js';
import { choice, flag, number, text } from '../../core/attributes.js';
import { emitChange, emitInput } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { isRtl, setAttribute } from '../../core/tree.js';
import { readToken } from '../../themes/read-token.js';
import { sliderStyles } from './slider.styles.js';

const mostTicks = 201;
const tickDecimals = 9;
const sidewaysSteps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * A slider: the counterpart of `<input type="range">`.
 *
 * @tag aqua-slider
 * @csspart track - The groove.
 * @csspart thumb - The indicator.
 * @csspart tick - Each tick mark.
 * @csspart tick-label - The words at a tick mark.
 */
export class AquaSlider extends FormControl {
  static override styles = sliderStyles;
  static override properties = {
    value: { attribute: false, noAccessor: true },
    valueAsNumber: { attribute: false, noAccessor: true },
  };

  /** The value to begin with, and after a reset. Without it, the middle. */
  @text('value') defaultValue!: string;
  /** The lowest value. Without it, 0. */
  @text() min!: string;
  /** The highest value. Without it, 100. */
  @text() max!: string;
  /** What values go up by, or `any`. Without it, 1. */
  @text() step!: string;
  /** Runs from bottom to top. */
  @flag() vertical!: boolean;
  /** How many tick marks there are, counting both ends. */
  @number(0) ticks!: number;
  /** Words for evenly spaced ticks, separated by `|`, such as `Slow||Fast`. */
  @text() tickLabels!: string;
  /** Stops only at tick marks. */
  @flag() snap!: boolean;
  /** The thumb's shape. Without it, pointed if there are ticks. */
  @choice('', 'round', 'pointed') thumb!: '' | 'round' | 'pointed';
  /** `live` changes the value during a drag; `ghost` drags an outline first. Without it, the theme decides. */
  @choice('', 'live', 'ghost') tracking!: '' | 'live' | 'ghost';

  /** Keys, rounding and what assistive technology sees are this native control's. */
  readonly #input = Object.assign(document.createElement('input'), { type: 'range', id: 'control' });
  /** The value that was set, kept as given so that `min` and `max` may follow it. */
  #wanted?: string;
  #ghost?: number;

  constructor() {
    super();
    this.#input.addEventListener('input', () => (this.value = this.#input.value));
    this.#input.addEventListener('change', () => emitChange(this));
    this.#input.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.#input.addEventListener('keypress', (event) => this.submitOnReturn(event));
  }

  /** The value, as a string. */
  get value(): string {
    const { value, valueAsNumber, max } = this.#input;
    // Thirds do not add up to a whole in decimals, but the last tick is `max`.
    return this.#tickStep && +max - valueAsNumber < this.#tickStep / 2 ? max : value;
  }

  set value(value: string) {
    this.#wanted = String(value ?? '');
    this.commit();
  }

  /** The value, as a number. */
  get valueAsNumber(): number {
    return +this.value;
  }

  set valueAsNumber(value: number) {
    this.value = String(value);
  }

  /** Raises the value by some steps. */
  stepUp(count = 1): void {
    this.#input.stepUp(count);
    this.value = this.#input.value;
  }

  /** Lowers the value by some steps. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  get #range(): { low: number; high: number; span: number } {
    const low = parseFloat(this.min) || 0;
    const max = parseFloat(this.max);
    const high = Math.max(low, Number.isFinite(max) ? max : 100);
    return { low, high, span: withoutDrift(high - low, high, low) };
  }

  get #tickCount(): number {
    const count = this.ticks || (this.tickLabels ? this.tickLabels.split('|').length : 0);
    return count < 2 ? 0 : Math.min(Math.floor(count), mostTicks);
  }

  /** The distance between the ticks that it snaps to, or 0. Rounded down, or the last could fall beyond `max`. */
  get #tickStep(): number {
    const { span } = this.#range;
    if (!this.snap || !this.#tickCount || !span) return 0;
    const step = span / (this.#tickCount - 1);
    const scale = 10 ** (tickDecimals - Math.min(0, Math.floor(Math.log10(span))));
    return Math.floor(step * scale + 1e-4) / scale;
  }

  /** @internal */
  override commit(): void {
    const input = this.#input;
    const { low, high } = this.#range;
    Object.assign(input, { min: low, max: high, step: this.#tickStep || this.step, disabled: this.isDisabled });
    input.value = this.#wanted ?? this.defaultValue;
    setAttribute(input, 'aria-orientation', this.vertical ? 'vertical' : null);
    super.commit();
  }

  protected get formValue(): FormValue {
    return this.value;
  }

  protected reset(): void {
    this.#wanted = undefined;
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.#wanted = state;
  }

  #shareOf(value: number): number {
    const { low, span } = this.#range;
    return span && (value - low) / span;
  }

  #moveTo(share: number): void {
    const { low, span } = this.#range;
    const before = this.value;
    this.valueAsNumber = +(low + share * span).toPrecision(15);
    this.#wanted = this.value;
    if (this.value !== before) emitInput(this);
  }

  /** Browsers disagree on which of Left and Right raises a vertical slider. */
  #onKeyDown(event: KeyboardEvent): void {
    const count = sidewaysSteps[event.key];
    if (!this.vertical || !count || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const before = this.value;
    if (this.#input.step.toLowerCase() === 'any') this.#moveTo(clamp(this.#shareOf(+before) + count / 100, 0, 1));
    else {
      this.stepUp(count);
      if (this.value !== before) emitInput(this);
    }
    if (this.value !== before) emitChange(this);
  }

  #onPointerDown(press: PointerEvent): void {
    if (press.button || this.isDisabled) return;
    press.preventDefault();
    this.focus({ preventScroll: true });
    const travel = (this.find('.travel') as Element).getBoundingClientRect();
    const shareAt = ({ x, y }: PointerEvent): number =>
      this.vertical
        ? (travel.bottom - y) / travel.height
        : (isRtl(this) ? travel.right - x : x - travel.left) / travel.width;
    const before = this.value;
    const start = this.#shareOf(+before);
    const grip = (press.target as Element).matches('.thumb') ? shareAt(press) - start : 0;
    const ghostly = (this.tracking || readToken(press.currentTarget as Element, '--_tracking')) === 'ghost';
    const follow = (event: PointerEvent): void => {
      const share = clamp(shareAt(event) - grip, 0, 1);
      if (ghostly) this.#ghost = share;
      else this.#moveTo(share);
      this.requestUpdate();
    };
    startDrag(press, {
      begin: follow,
      move: (_, event) => follow(event),
      end: (cancelled) => {
        const share = cancelled ? start : this.#ghost;
        this.#ghost = undefined;
        if (share !== undefined) this.#moveTo(share);
        if (this.value !== before) emitChange(this);
      },
    });
  }

  protected override updated(): void {
    const labels = this.tickLabels.split('|');
    const at = this.#shareOf(+this.value);
    const tick = at * (labels.length - 1);
    const { style } = this.find('.travel') as HTMLElement;
    style.setProperty('--_at', String(at));
    style.setProperty('--_ghost', String(this.#ghost ?? 0));
    this.#input.ariaValueText = (Math.abs(tick - Math.round(tick)) < 1e-6 && labels[Math.round(tick)]) || null;
    super.updated();
  }

  protected override render(): TemplateResult {
    const count = this.#tickCount;
    const labels = this.tickLabels ? this.tickLabels.split('|') : [];
    const shape = this.thumb || (count ? 'pointed' : 'round');
    return html`
      ${this.renderLabel()}
      <div
        class="body text ${shape} ${this.isDisabled ? 'off' : ''}"
        aria-disabled=${this.isDisabled || nothing}
        @pointerdown=${this.#onPointerDown}
      >
        <div class="lane">
          ${this.#input}
          <div class="track" part="track"></div>
          <div class="travel">
            <div class="thumb ghost" ?hidden=${this.#ghost === undefined}></div>
            <div class="thumb" part="thumb"></div>
          </div>
        </div>
        <div class="ticks" ?hidden=${!count}>
          ${Array.from(
            { length: count },
            () => html`
              <i part="tick"></i>
            `,
          )}
        </div>
        <div class="words" aria-hidden="true" ?hidden=${!labels.length}>
          ${labels.map(
            (words) => html`
              <div><span part="tick-label">${words}</span></div>
            `,
          )}
        </div>
      </div>
    `;
  }
}
