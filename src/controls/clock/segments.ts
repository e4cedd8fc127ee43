import { type TemplateResult, html, nothing } from 'lit';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import type { BaseElement } from '../../core/base-element.js';
import { isComposing } from '../../core/events.js';
import { isRtl } from '../../core/tree.js';
import type { ClockFormat, Segment } from './clock-format.js';
import { limits } from './moment.js';
import type { SegmentEditor } from './segment-editor.js';

interface Clock extends BaseElement {
  readonly format: ClockFormat;
  readonly locked: boolean;
  readonly isDisabled: boolean;
}

/** A clock's segments on screen. Each lies under an unseen native field, which brings up a phone's keyboard. */
export class Segments implements EventListenerObject {
  readonly #clock: Clock;
  readonly #editor: SegmentEditor;
  readonly #edited: () => void;
  #current?: Segment;

  constructor(clock: Clock, editor: SegmentEditor, edited: () => void) {
    this.#clock = clock;
    this.#editor = editor;
    this.#edited = edited;
  }

  /** Steps the segment that last had focus. */
  step(count: number): void {
    const { segments } = this.#clock.format;
    const segment = segments.find((each) => each === this.#current) ?? (segments[0] as Segment);
    this.#focus(segment);
    this.#editor.step(segment, count);
    this.#edited();
  }

  #focus(segment: Segment | undefined): void {
    this.#clock.find(`[name=${segment}]`)?.focus({ preventScroll: true });
  }

  #move(step: number): void {
    const { segments } = this.#clock.format;
    this.#focus(segments[segments.indexOf(this.#current as Segment) + step]);
  }

  #type(characters: string): void {
    for (const character of characters) {
      const segment = this.#current as Segment;
      const complete = this.#editor.type(segment, character, this.#clock.format);
      if (complete) this.#editor.finish(segment);
      this.#edited();
      if (complete) this.#move(1);
    }
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (isComposing(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const across = arrowStep(key, { axis: 'horizontal', rtl: isRtl(event.target as Element) });
    const up = -arrowStep(key, { axis: 'vertical' });
    if (key === 'Enter') return this.#finish();
    if (across) this.#move(across);
    else if (this.#clock.locked) return;
    else if (up) this.step(up);
    else if (key === 'Backspace' || key === 'Delete') {
      this.#editor.clear(this.#current as Segment);
      this.#edited();
    } else return;
    event.preventDefault();
  }

  #finish(): void {
    if (!this.#editor.typing) return;
    this.#editor.finish(this.#current);
    this.#edited();
  }

  handleEvent(event: Event): void {
    const input = event.target as HTMLInputElement;
    const { type, data, isComposing: composing } = event as InputEvent;
    if (type === 'focus') this.#current = input.name as Segment;
    else if (type === 'blur') this.#finish();
    else if (type === 'keydown') this.#onKeyDown(event as KeyboardEvent);
    else if (type === 'input') event.stopPropagation();
    else if (!composing) {
      event.preventDefault();
      input.value = '';
      if (data && !this.#clock.locked) this.#type(data);
    }
  }

  #textOf(segment: Segment, sample: string): string | undefined {
    const { locale, periods } = this.#clock.format;
    const { moment, afternoon } = this.#editor;
    if (segment === 'dayPeriod') return periods?.[+afternoon];
    const value = moment[segment];
    const shown = segment === 'hour' && periods && value !== undefined ? value % 12 || 12 : value;
    return shown?.toLocaleString(locale, {
      useGrouping: false,
      minimumIntegerDigits: segment === 'year' ? 1 : sample.length,
    });
  }

  #renderSegment(segment: Segment, sample: string, names: Intl.DisplayNames): TemplateResult {
    const text = this.#textOf(segment, sample);
    const period = segment === 'dayPeriod';
    const [low, high] = period ? [0, 1] : limits[segment];
    return html`
      <span class="segment ${text ? '' : 'empty'}" part="segment">
        <span aria-hidden="true">${text ?? (segment === 'year' ? '––––' : '––')}</span>
        <input
          name=${segment}
          role="spinbutton"
          autocomplete="off"
          inputmode=${period ? 'text' : 'numeric'}
          aria-label=${names.of(segment) ?? segment}
          aria-valuenow=${(period ? +this.#editor.afternoon : this.#editor.moment[segment]) ?? nothing}
          aria-valuetext=${text ?? nothing}
          aria-valuemin=${low}
          aria-valuemax=${high}
          ?readonly=${this.#clock.locked}
          ?disabled=${this.#clock.isDisabled}
          @focus=${this}
          @blur=${this}
          @keydown=${this}
          @beforeinput=${this}
          @input=${this}
          @compositionend=${this}
        />
      </span>
    `;
  }

  render(): TemplateResult[] {
    const { parts, locale } = this.#clock.format;
    const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
    return parts.map(({ segment, text }) =>
      segment
        ? this.#renderSegment(segment, text, names)
        : html`
            <span class="literal" aria-hidden="true" .textContent=${text}></span>
          `,
    );
  }
}
