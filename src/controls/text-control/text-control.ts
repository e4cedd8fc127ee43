import { type TemplateResult, html, nothing } from 'lit';
import { FormControl, type FormValue, type Problem, problemOf } from '../../behaviors/forms/form-control.js';
import { tellHookForm } from '../../behaviors/forms/hook-form.js';
import { flag, text } from '../../core/attributes.js';
import { emitChange, isEvent } from '../../core/events.js';
import { setAttribute } from '../../core/tree.js';
import { count } from './count.js';

const passedOn = ['autocapitalize', 'autocorrect', 'dir', 'enterkeyhint', 'inputmode', 'spellcheck'];
const mirrored = [
  ...passedOn,
  'autocomplete',
  'cols',
  'maxlength',
  'minlength',
  'name',
  'placeholder',
  'readonly',
  'required',
];

/** A property that is the native control's own. */
function forwarded(prototype: { current: HTMLElement }, key: string): void {
  Object.defineProperty(prototype, key, {
    get(this: typeof prototype) {
      return Reflect.get(this.current, key);
    },
    set(this: typeof prototype, value: unknown) {
      Reflect.set(this.current, key, value);
    },
  });
}

/**
 * What text fields and text areas share. The native control inside holds the text, so editing, selection, undo, input
 * methods and autofill are the browser's.
 *
 * @fires {Event} select - Text was selected.
 * @csspart field - The frame.
 * @csspart input - The native control.
 */
export abstract class TextControl<Native extends HTMLInputElement | HTMLTextAreaElement> extends FormControl {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...passedOn, 'value'];
  }

  /** A hint that shows while it is empty. */
  @text() placeholder!: string;
  /** The text can be selected but not changed. */
  @flag('readonly') readOnly!: boolean;
  /** The most characters that the user may enter. */
  @count(-1, 'maxlength') maxLength!: number;
  /** The fewest characters that are valid. */
  @count(-1, 'minlength') minLength!: number;
  /** What the browser may fill in. */
  @text() autocomplete!: string;
  /** The name under which the form also sends the text's direction, `ltr` or `rtl`. */
  @text('dirname') dirName!: string;
  /** The width, in characters. A CSS width also works. */
  @count(20) cols!: number;

  protected readonly native: Native;
  /** Whether the text has been set since the last reset. Until then it follows the default. */
  protected dirty = false;
  /** Once it has been, the native control follows no default, since no form resets that. */
  #wasDirty = false;
  /** The value before the user's edits since the last `change`, if there have been any. */
  #before?: string;
  #last = '';

  constructor(native: Native) {
    super();
    this.native = native;
    native.id = 'control';
    native.setAttribute('part', 'input');
    for (const type of ['input', 'select', 'keypress']) native.addEventListener(type, this);
  }

  /** The native control, with any text that the children have just given it. @internal */
  get current(): Native {
    this.catchUp?.();
    return this.native;
  }

  /** The text. */
  get value(): string {
    return this.current.value;
  }

  set value(value: string) {
    this.dirty = true;
    this.write(value ?? '');
    this.commit();
  }

  /**
   * The text to begin with, and after a reset.
   * @attr value
   */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string) {
    setAttribute(this, 'value', value);
  }

  /** The length of the text, in UTF-16 units. */
  get textLength(): number {
    return this.value.length;
  }

  /** Where the selection starts. */
  @forwarded selectionStart!: number | null;
  /** Where the selection ends. */
  @forwarded selectionEnd!: number | null;
  /** Which end of the selection moves. */
  @forwarded selectionDirection!: 'forward' | 'backward' | 'none' | null;

  /** Selects all the text. */
  select(): void {
    this.current.select();
  }

  /** Selects part of the text. */
  setSelectionRange(start: number | null, end: number | null, direction?: 'forward' | 'backward' | 'none'): void {
    this.current.setSelectionRange(start, end, direction);
  }

  /** Replaces part of the text, by default the selection. */
  setRangeText(replacement: string, ...range: [start?: number, end?: number, mode?: SelectionMode]): void {
    const native = this.current;
    Reflect.apply(native.setRangeText, native, range[0] === undefined ? [replacement] : [replacement, ...range]);
    this.edited();
  }

  // Focus that is only delegated would select all the text.
  override focus(options?: FocusOptions): void {
    this.flush();
    this.native.focus(options);
  }

  protected write(value: string): void {
    // Setting `value` would move the caret to the end and queue an event, which markup does not do.
    const fromMarkup = !this.dirty && !this.#wasDirty;
    if (fromMarkup) this.native.defaultValue = value;
    if (!fromMarkup || this.native.value !== value) this.native.value = value;
  }

  /** The text as the form sends it. */
  protected get sentText(): string {
    return this.value;
  }

  protected get formValue(): FormValue {
    const { dirName, sentText } = this;
    if (!dirName || !this.name) return sentText;
    const entries = new FormData();
    entries.append(this.name, sentText);
    entries.append(dirName, (this.dir === 'auto' ? this.native : this).matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return entries;
  }

  protected override get formState(): FormValue {
    return this.value;
  }

  protected override get problem(): Problem | undefined {
    return problemOf(this.current);
  }

  protected reset(): void {
    this.#wasDirty ||= this.dirty;
    this.dirty = false;
    this.#before = undefined;
    this.write(this.defaultValue);
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }

  /** @internal */
  override commit(): void {
    this.native.disabled = this.isDisabled;
    this.#last = this.value;
    super.commit();
  }

  protected override attributeChanged(name: string): void {
    if (mirrored.includes(name))
      setAttribute(
        this.native,
        name === 'cols' && this.native.localName === 'input' ? 'size' : name,
        this.getAttribute(name),
      );
    if (name === 'value' && !this.dirty) this.reset();
    super.attributeChanged(name);
  }

  /** The native control's text has changed. */
  protected edited(): void {
    this.dirty = true;
    this.commit();
  }

  /** Call before committing a change that the user made. */
  protected markEdited(): void {
    this.#before ??= this.#last;
    this.native.addEventListener('change', this);
  }

  /** Fires `change` now if one is due. */
  protected finishEdit(): void {
    const changed = this.#before !== undefined && this.#before !== this.value;
    this.#before = undefined;
    if (changed) emitChange(this);
  }

  /** `input` crosses the shadow boundary by itself; the others must be fired again. @internal */
  handleEvent(event: Event): void {
    if (event.type === 'input') {
      this.markEdited();
      this.edited();
      tellHookForm(this);
    } else if (event.type === 'select') this.dispatchEvent(new Event('select', { bubbles: true }));
    else if (event.type === 'change') this.finishEdit();
    else if (isEvent(event, 'keypress') && event.key === 'Enter' && this.native.localName === 'input') {
      this.finishEdit();
      this.submitOnReturn(event);
    }
  }

  protected renderField(kind: string, extra: unknown = nothing): TemplateResult {
    return html`
      ${this.renderLabel()}
      <div class="body field text ${kind} ${this.native.disabled ? 'off' : ''}" part="field">
        ${this.native}${extra}
      </div>
    `;
  }
}
