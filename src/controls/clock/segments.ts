import { type TemplateResult, html, nothing } from 'lit';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import type { BaseElement } from '../../core/base-element.js';
import { isComposing } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import type { ClockFormat, Segment } from './clock-format.js';
import { type Stops, type Unit, limits, unitsOf } from './moment.js';
import type { Reading } from './read-moment.js';
import type { SegmentEditor } from './segment-editor.js';
import { TypedText } from './typed-text.js';

interface Clock extends BaseElement {
  readonly format: ClockFormat;
  readonly units: Unit[];
  readonly locked: boolean;
  readonly isDisabled: boolean;
}

interface Handlers {
  edited(): void;
  read(text: string, timeOnly: boolean): Reading;
  refuse(text: string, reading: Reading): void;
  stopsOf(unit: Unit): Partial<Stops>;
}

/** `Intl.DisplayNames` has no word for this field. */
function millisecondsIn(locale: string | undefined): string | undefined {
  const format = new Intl.NumberFormat(locale, { style: 'unit', unit: 'millisecond', unitDisplay: 'long' });
  return format.formatToParts(1).find(({ type }) => type === 'unit')?.value;
}

/** A clock's segments on screen. Each lies under an unseen native field, which brings up a phone's keyboard. */
export class Segments {
  readonly #clock: Clock;
  readonly #editor: SegmentEditor;
  readonly #handlers: Handlers;
  #focused?: Segment;
  #typed?: TypedText;
  /** Focus is moving on because a segment is full, which is no break in the typing. */
  #advancing = false;

  constructor(clock: Clock, editor: SegmentEditor, handlers: Handlers) {
    this.#clock = clock;
    this.#editor = editor;
    this.#handlers = handlers;
  }

  /** The segment that last had focus, or the first. */
  get #current(): Segment {
    const { segments } = this.#clock.format;
    return segments.find((each) => each === this.#focused) ?? segments[0] ?? 'hour';
  }

  step(count: number): void {
    const segment = this.#current;
    this.#finish();
    this.#focus(segment);
    this.#editor.step(segment, count, segment === 'dayPeriod' ? undefined : this.#handlers.stopsOf(segment));
    this.#handlers.edited();
  }

  /** The value has been replaced, so what was being typed no longer applies. */
  forgetTyping(): void {
    this.#typed = undefined;
    this.#editor.finish();
  }

  #focus(segment: Segment | undefined): void {
    this.#clock.find(`[name=${segment}]`)?.focus({ preventScroll: true });
  }

  #neighbor(step: number): Segment | undefined {
    const { segments } = this.#clock.format;
    return segments[segments.indexOf(this.#current) + step];
  }

  #advanceTo(segment: Segment | undefined): void {
    this.#advancing = true;
    this.#focus(segment);
    this.#advancing = false;
  }

  #read({ text, start }: TypedText): Reading {
    return this.#handlers.read(text, !unitsOf('date').some((unit) => unit === start));
  }

  #type(characters: string): void {
    const editor = this.#editor;
    const { format, units } = this.#clock;
    const typed = (this.#typed ??= new TypedText(this.#current, editor.moment));
    typed.text += characters;
    for (const character of characters) {
      const outcome = typed.isFree ? 'foreign' : editor.type(this.#current, character, format);
      typed.isFree = outcome === 'foreign';
      if (outcome !== 'complete') continue;
      editor.finish(this.#current);
      this.#advanceTo(this.#neighbor(1));
    }
    if (typed.isFree || (typed.start === format.segments[0] && /\P{Nd}/u.test(typed.text))) {
      const reading = this.#read(typed);
      // Someone who types key by key sees which segment each number goes to.
      const isUnseenGuess = reading.fault === 'ambiguous' && characters.length > 1;
      typed.isFree ||= isUnseenGuess || typed.isMisread(reading, editor.settled(this.#current), units);
      if (typed.isFree) {
        editor.finish();
        editor.moment = reading.fault ? typed.before : { ...typed.before, ...reading };
      }
    }
    this.#handlers.edited();
  }

  #delete(): void {
    const typed = this.#typed;
    this.forgetTyping();
    if (typed?.isFree) {
      this.#editor.moment = typed.before;
      this.#advanceTo(typed.start);
      return this.#type(typed.text.replace(/.$/u, ''));
    }
    this.#editor.clear(this.#current);
    this.#handlers.edited();
  }

  /** Ends the typing. False if what was typed had to be refused. */
  #finish(): boolean {
    const typed = this.#typed;
    if (!typed) return true;
    this.#typed = undefined;
    this.#editor.finish(this.#current);
    this.#handlers.edited();
    const reading = typed.isFree ? this.#read(typed) : {};
    if (reading.fault) this.#handlers.refuse(typed.text, reading);
    return !reading.fault;
  }

  #onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (isComposing(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const across = arrowStep(key, { axis: 'horizontal', rtl: this.#clock.format.rightToLeft });
    const up = -arrowStep(key, { axis: 'vertical' });
    if (key === 'Enter') {
      if (this.#finish()) return;
    } else if (across) {
      this.#finish();
      this.#focus(this.#neighbor(across));
    } else if (this.#clock.locked) return;
    else if (up) this.step(up);
    else if (key === 'Backspace' || key === 'Delete') this.#delete();
    else return;
    event.preventDefault();
  };

  #onBlur = (): void => {
    if (!this.#advancing) this.#finish();
  };

  /** A composition cannot be prevented, so its text is taken when it ends. */
  #onText = (event: InputEvent | CompositionEvent): void => {
    if ('isComposing' in event && event.isComposing) return;
    event.preventDefault();
    if (isTag(event.target, 'input')) event.target.value = '';
    if (event.data && !this.#clock.locked) this.#type(event.data);
  };

  #textOf(segment: Segment, sample: string): string | undefined {
    const { locale, periods } = this.#clock.format;
    const { moment, afternoon } = this.#editor;
    if (this.#typed?.isFree) return segment === this.#current ? this.#typed.text : '';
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
        <span aria-hidden="true">${text ?? '–'.repeat(Math.max(2, String(high).length))}</span>
        <input
          name=${segment}
          role="spinbutton"
          autocomplete="off"
          inputmode=${period ? 'text' : 'numeric'}
          aria-label=${segment === 'millisecond' ? millisecondsIn(this.#clock.format.locale) : (names.of(segment) ?? segment)}
          aria-valuenow=${(period ? +this.#editor.afternoon : this.#editor.moment[segment]) ?? nothing}
          aria-valuetext=${text || nothing}
          aria-valuemin=${low}
          aria-valuemax=${high}
          ?readonly=${this.#clock.locked}
          ?disabled=${this.#clock.isDisabled}
          @focus=${() => (this.#focused = segment)}
          @blur=${this.#onBlur}
          @keydown=${this.#onKeyDown}
          @beforeinput=${this.#onText}
          @compositionend=${this.#onText}
          @input=${(event: Event) => event.stopPropagation()}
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
            <span class="literal" aria-hidden="true" .textContent=${this.#typed?.isFree ? '' : text}></span>
          `,
    );
  }
}
