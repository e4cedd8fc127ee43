import { type TemplateResult, html, nothing } from 'lit';
import { FormControl, type FormValue, type Problem, problemOf } from '../../behaviors/forms/form-control.js';
import { Refusal } from '../../behaviors/feedback/refusal.js';
import { choice, flag, text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { emitEdit } from '../../core/events.js';
import { localeOf, watchLanguage } from '../../core/locale.js';
import type { Phrase } from '../../core/phrases.js';
import { say, sayWith } from '../../core/strings.js';
import { setAttribute } from '../../core/tree.js';
import { littleArrows } from '../little-arrows/little-arrows.js';
import { type ClockFormat, clockFormat, optionsFor } from './clock-format.js';
import { clockStyles } from './clock.styles.js';
import { type Moment, type Unit, daysIn, fromIso, momentOf, toIso, unitsOf } from './moment.js';
import { type Fault, type Reading, readMoment } from './read-moment.js';
import { SegmentEditor } from './segment-editor.js';
import { Segments } from './segments.js';
import { stopsOf, timeStepOf } from './stops.js';

const exampleDate = (): Date => new Date(2002, 7, 24, 16, 21);
const longestQuote = 60;

const causes: Record<Fault, Phrase> = {
  unreadable: '“{0}” is not a date or time. Write it like {1}.',
  unknownWord: '“{2}” is not understood in “{0}”. Write it like {1}.',
  impossible: '“{0}” does not exist. Write it like {1}.',
  ambiguous: '“{0}” can be read in more than one way. Write it like {1}.',
  otherZone: '“{0}” is in another time zone. Write your own time, like {1}.',
};

/**
 * A date or a time, edited in segments in the order and digits of the page's language.
 *
 * @tag aqua-clock
 * @fires {CustomEvent<{message: string}>} aqua-refuse - Typed or pasted text was no date or time. Bubbles.
 * @csspart field - The frame.
 * @csspart segment - Each number.
 * @csspart arrows - The little arrows.
 * @csspart message - Why typed or pasted text was refused.
 * @csspart up - The upper arrow.
 * @csspart down - The lower arrow.
 */
export class AquaClock extends FormControl {
  static override styles = clockStyles;
  static override properties = { value: { attribute: false, noAccessor: true } };

  /** What it edits, with values as on the native input of that type. */
  @choice('date', 'time', 'datetime-local') type!: 'date' | 'time' | 'datetime-local';
  /** The value to begin with, and after a reset. */
  @text('value') defaultValue!: string;
  /** The earliest valid value. */
  @text() min!: string;
  /** The latest valid value. */
  @text() max!: string;
  /** As on the native input. A time shows seconds or milliseconds if this, `min` or its value has them. */
  @text() step!: string;
  /** Shows the value without letting the user change it. */
  @flag('readonly') readOnly!: boolean;
  /** Shows the present date or time, read-only. */
  @flag() live!: boolean;

  /** Decides what is a valid value, and words the messages. */
  readonly #twin = Object.assign(document.createElement('input'), { type: 'date' });
  readonly #editor = new SegmentEditor();
  readonly #refusal = new Refusal(this);
  readonly #segments = new Segments(this, this.#editor, {
    edited: () => this.#edited(),
    read: (text, timeOnly) => this.#read(text, timeOnly),
    refuse: (text, reading) => this.#refuse(text, reading),
    stopsOf: (unit) => stopsOf(unit, this.#twin),
  });
  #given?: string;
  /** The value as it was set, whose seconds keep their segment while the user edits it. */
  #loaded: Moment = {};
  #format?: ClockFormat & { key: string };
  #timer?: number;

  /** The value in ISO form, such as `2002-08-24` or `16:21`. Empty until every segment is filled in. */
  get value(): string {
    return this.#twin.value;
  }

  set value(value: string) {
    this.#given = String(value ?? '');
    // A framework writes back the empty value of a date that is half typed.
    if (this.#given !== this.value || !this.matches(':focus-within')) this.#load(this.#given);
    this.commit();
  }

  /** @internal */
  get units(): Unit[] {
    const step = timeStepOf(this.#twin);
    const min = fromIso(this.min);
    const { second, millisecond } = this.#loaded;
    return unitsOf(
      this.type,
      second !== undefined || !!min.second || step % 60_000 > 0,
      !!(millisecond || min.millisecond) || step % 1000 > 0,
    );
  }

  /** @internal */
  get format(): ClockFormat {
    const [locale, units] = [localeOf(this), this.units];
    const key = `${locale} ${units}`;
    if (this.#format?.key !== key) this.#format = { key, ...clockFormat(locale, units) };
    return this.#format;
  }

  /** @internal */
  get locked(): boolean {
    return this.readOnly || this.live || this.isDisabled;
  }

  #load(value: string): void {
    this.#twin.type = this.type;
    const readable = (
      this.type === 'date' ? /^[\d-]+$/ : this.type === 'time' ? /^[\d:.]+$/ : /^[\d-]+[T ][\d:.]+$/
    ).test(value);
    this.#twin.value = readable ? value : '';
    this.#loaded = fromIso(this.#twin.value);
    this.#segments.forgetTyping();
    this.#editor.moment = this.#twin.value ? { second: 0, millisecond: 0, ...this.#loaded } : {};
    if (value && !this.#twin.value) queueMicrotask(() => this.#warnIfUnread(value));
  }

  // Later, because `type` may be set after `value`.
  #warnIfUnread(value: string): void {
    const example = toIso(momentOf(exampleDate()), unitsOf(this.type));
    if (!this.value && value === (this.#given ?? this.defaultValue))
      warn(this, `value="${value}" is not valid. Use the form ${example}.`);
  }

  #edited(): void {
    const before = this.value;
    this.#given = this.#twin.value = toIso(this.#editor.moment, this.units);
    this.#refusal.clear();
    this.commit();
    if (this.value !== before) emitEdit(this);
  }

  protected get formValue(): FormValue {
    return this.value;
  }

  protected override get anchor(): HTMLElement | null {
    return this.find('.empty input') ?? this.find('input');
  }

  protected override get problem(): Problem | undefined {
    const { moment } = this.#editor;
    const filled = this.units.filter((unit) => moment[unit] !== undefined).length;
    if (this.value || !filled) return problemOf(this.#twin);
    const tooLate = (moment.day ?? 0) > daysIn(moment);
    const message = tooLate
      ? sayWith(this, 'That month has only {0} days.', daysIn(moment))
      : say(this, 'Fill in every part of the date or time.');
    return [{ badInput: true, valueMissing: this.required }, message];
  }

  protected reset(): void {
    this.#given = undefined;
    this.#refusal.clear();
    this.#load(this.defaultValue);
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }

  protected override attributeChanged(name: string): void {
    if (name === 'type' || (name === 'value' && this.#given === undefined))
      this.#load(this.#given ?? this.defaultValue);
    if (['min', 'max', 'step', 'required'].includes(name)) setAttribute(this.#twin, name, this.getAttribute(name));
    // A native input counts its steps from the value in its markup.
    if (name === 'value' || name === 'type')
      setAttribute(this.#twin, 'value', this.#given === undefined ? this.value : null);
    this.#tick();
    super.attributeChanged(name);
  }

  override connectedCallback(): void {
    this.#tick();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#tick();
  }

  #tick(): void {
    clearTimeout(this.#timer);
    if (!this.live || !this.isConnected) return;
    const units = this.units;
    const period = units.includes('second') ? 1000 : 60_000;
    this.#load(toIso(momentOf(new Date()), units));
    this.commit();
    this.#timer = setTimeout(() => this.#tick(), period - (Date.now() % period));
  }

  #read(text: string, timeOnly: boolean): Reading {
    return readMoment(text, this.format.locale, this.type === 'date' ? 'date' : timeOnly, new Date().getFullYear());
  }

  #refuse(text: string, { fault = 'unreadable', unknownWord = '' }: Reading): void {
    const example = exampleDate().toLocaleString(this.format.locale, optionsFor(this.units));
    this.#refusal.refuse(sayWith(this, causes[fault], text.slice(0, longestQuote), example, unknownWord));
  }

  #onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    if (this.locked) return;
    const pasted = event.clipboardData?.getData('text').trim() ?? '';
    const reading = this.#read(pasted, this.type === 'time');
    if (reading.fault) return this.#refuse(pasted, reading);
    this.#segments.forgetTyping();
    const { hour = 0, minute = 0, second = 0, millisecond = 0 } = this.#editor.moment;
    this.#editor.moment = { hour, minute, second, millisecond: 'hour' in reading ? 0 : millisecond, ...reading };
    this.#edited();
  }

  #onCopy(event: ClipboardEvent): void {
    event.preventDefault();
    event.clipboardData?.setData('text/plain', this.value);
  }

  protected override willUpdate(): void {
    watchLanguage(this);
  }

  protected override render(): TemplateResult {
    const off = this.isDisabled;
    const step = (count: number): void => this.#segments.step(count);
    return html`
      ${this.renderLabel()}
      <div class="body text">
        <div
          id="control"
          class="field ${off ? 'off' : ''}"
          dir=${this.format.rightToLeft ? 'rtl' : 'ltr'}
          part="field"
          role="group"
          aria-disabled=${off || nothing}
          @paste=${this.#onPaste}
          @copy=${this.#onCopy}
          @keypress=${this.submitOnReturn}
        >
          ${this.#segments.render()}
        </div>
        ${this.readOnly || this.live ? nothing : littleArrows({ step, off })}
      </div>
      ${this.#refusal.render()}
    `;
  }
}
