import { type TemplateResult, html, nothing } from 'lit';
import { FormControl, type FormValue, type Problem, problemOf } from '../../behaviors/forms/form-control.js';
import { flag, number, text } from '../../core/attributes.js';
import { emitChange } from '../../core/events.js';
import { setAttribute } from '../../core/tree.js';

const passedOn = ['autocapitalize', 'autocorrect', 'enterkeyhint', 'inputmode', 'spellcheck'];
const mirrored = new Set([
  ...passedOn,
  'autocomplete',
  'cols',
  'maxlength',
  'minlength',
  'name',
  'placeholder',
  'readonly',
  'required',
]);

/**
 * What text fields and text areas share. The native control inside holds the text, so editing, selection, undo, input
 * methods and autofill are the browser's.
 *
 * @fires {Event} select - Text was selected.
 * @csspart field - The frame.
 * @csspart input - The native control.
 */
export abstract class TextControl<Native extends HTMLInputElement | HTMLTextAreaElement> extends FormControl {
  static override properties = { value: { attribute: false, noAccessor: true } };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...passedOn];
  }

  /** The text to begin with, and after a reset. */
  @text('value') defaultValue!: string;
  /** A hint that shows while it is empty. */
  @text() placeholder!: string;
  /** The text can be selected but not changed. */
  @flag('readonly') readOnly!: boolean;
  /** The most characters that the user may enter. */
  @number(-1, 'maxlength') maxLength!: number;
  /** The fewest characters that are valid. */
  @number(-1, 'minlength') minLength!: number;
  /** What the browser may fill in. */
  @text() autocomplete!: string;
  /** The width, in characters. A CSS width also works. */
  @number(20) cols!: number;

  protected readonly native: Native;
  /** Whether the text has been set since the last reset. Until then it follows the default. */
  protected dirty = false;
  /** The value before the user's edits since the last `change`, if there have been any. */
  #before?: string;
  #last = '';

  constructor(tag: 'input' | 'textarea') {
    super();
    const native = (this.native = document.createElement(tag) as Native);
    native.id = 'control';
    native.setAttribute('part', 'input');
    for (const type of ['input', 'change', 'select', 'keypress']) native.addEventListener(type, this);
  }

  /** The text. */
  get value(): string {
    return this.native.value;
  }

  set value(value: string) {
    this.dirty = true;
    this.write(value ?? '');
    this.commit();
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.native.selectionStart;
  }

  set selectionStart(index: number | null) {
    this.native.selectionStart = index as number;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.native.selectionEnd;
  }

  set selectionEnd(index: number | null) {
    this.native.selectionEnd = index as number;
  }

  /** Which end of the selection moves. */
  get selectionDirection(): 'forward' | 'backward' | 'none' | null {
    return this.native.selectionDirection;
  }

  set selectionDirection(direction: 'forward' | 'backward' | 'none' | null) {
    this.native.selectionDirection = direction as 'none';
  }

  /** Selects all the text. */
  select(): void {
    this.native.select();
  }

  /** Selects part of the text. */
  setSelectionRange(start: number | null, end: number | null, direction?: 'forward' | 'backward' | 'none'): void {
    this.native.setSelectionRange(start, end, direction);
  }

  /** Replaces part of the text, by default the selection. */
  setRangeText(replacement: string, start?: number, end?: number, mode?: SelectionMode): void {
    if (start === undefined) this.native.setRangeText(replacement);
    else this.native.setRangeText(replacement, start, end as number, mode);
    this.edited();
  }

  // Focus that is only delegated would select all the text.
  override focus(options?: FocusOptions): void {
    this.flush();
    this.native.focus(options);
  }

  protected write(value: string): void {
    // Setting `value` would move the caret to the end and queue an event, which markup does not do.
    const fromMarkup = !this.hasUpdated && !this.dirty;
    if (fromMarkup) this.native.defaultValue = value;
    if (!fromMarkup || this.native.value !== value) this.native.value = value;
  }

  protected get initialValue(): string {
    return this.defaultValue;
  }

  protected get formValue(): FormValue {
    return this.value;
  }

  protected override get problem(): Problem | undefined {
    return problemOf(this.native);
  }

  protected reset(): void {
    this.dirty = false;
    this.#before = undefined;
    this.write(this.initialValue);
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
    if (mirrored.has(name))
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
    } else if (event.type === 'select') this.dispatchEvent(new Event('select', { bubbles: true }));
    else if (event.type === 'change') this.finishEdit();
    else if ((event as KeyboardEvent).key === 'Enter' && this.native.localName === 'input') {
      this.finishEdit();
      this.submitOnReturn(event as KeyboardEvent);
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
