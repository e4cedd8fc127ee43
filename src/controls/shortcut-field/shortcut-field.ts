import { type TemplateResult, css, html } from 'lit';
import { type Chord, chordName, chordOf, chordSymbols, modifiers, parseChord } from '../../behaviors/keyboard/chord.js';
import { FormControl, type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { Refusal } from '../../behaviors/feedback/refusal.js';
import {
  type Command,
  checkedChord,
  chordFor,
  commands,
  isKeptByBrowser,
  modKey,
} from '../../behaviors/keyboard/shortcuts.js';
import { namedByFor } from '../../behaviors/overlays/target.js';
import { text } from '../../core/attributes.js';
import { consume, emitEdit, isComposing } from '../../core/events.js';
import { say, sayWith } from '../../core/strings.js';
import { rootOf } from '../../core/tree.js';
import { textControlStyles } from '../text-control/text-control.styles.js';

const symbolsOf = (chord: Chord | undefined): string => (chord ? chordSymbols(chord).join('') : '');

/**
 * A field that records a keyboard equivalent while it has focus. Backspace empties it.
 *
 * @tag aqua-shortcut-field
 * @fires {CustomEvent<{message: string}>} aqua-refuse - Keys were not taken, and the old ones stay. Bubbles.
 * @csspart field - The frame.
 * @csspart message - Why keys were refused.
 */
export class AquaShortcutField extends FormControl {
  static override styles = [
    textControlStyles,
    css`
      #control {
        text-align: center;
        cursor: default;
        direction: ltr;
        &:not(:focus)::placeholder {
          color: #0000;
        }
      }
    `,
  ];

  static override properties = { value: { attribute: false, noAccessor: true } };

  /** The keys to begin with, and after a reset, written as a menu item's `shortcut`. */
  @text('value') defaultValue!: string;
  /** The id of a menu item whose shortcut this edits. */
  @text('for') htmlFor!: string;

  readonly #refusal = new Refusal(this);
  #value?: string;
  #original?: string;

  get #item(): (Command & { shortcut: string }) | undefined {
    return namedByFor<Command>(this);
  }

  /** The keys, such as `Mod+Shift+K`. */
  get value(): string {
    return this.#value ?? (this.defaultValue || this.#item?.getAttribute('shortcut') || '');
  }

  set value(value: string) {
    const item = this.#item;
    this.#original ??= this.value;
    this.#value = String(value ?? '');
    if (item) item.shortcut = this.#value;
    this.#refusal.clear();
    this.commit();
  }

  protected get formValue(): FormValue {
    return this.value;
  }

  protected override get problem(): Problem | undefined {
    return this.required && !this.value ? missingValue('text') : undefined;
  }

  protected reset(): void {
    if (this.#original !== undefined) this.value = this.#original;
    this.#value = this.#original = undefined;
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }

  /** The name of whatever else has these keys. */
  #ownerOf(chord: Chord): string | undefined {
    const has = (shortcut: string): boolean => symbolsOf(chordFor(shortcut)) === symbolsOf(chord);
    const command = commands.near(this).find((each) => each !== this.#item && has(each.shortcut));
    const field = [...rootOf(this).querySelectorAll<AquaShortcutField>(this.localName)].find(
      (each) => each !== this && has(each.value),
    );
    return command?.text ?? (field && (field.find('#control')?.ariaLabel ?? field.name).replace(/:$/, ''));
  }

  #objection(chord: Chord): string | undefined {
    if (!chord.modifiers.includes(modKey()) && !/^F\d/.test(chord.key)) {
      return sayWith(
        this,
        'The keyboard equivalent must include {0} or a function key.',
        symbolsOf({ modifiers: [modKey()], key: '' }),
      );
    }
    if (isKeptByBrowser(chord)) return sayWith(this, '{0} is kept by the browser.', symbolsOf(chord));
    const owner = this.#ownerOf(chord);
    return owner === undefined ? undefined : sayWith(this, '{0} is already used by “{1}”.', symbolsOf(chord), owner);
  }

  #record(value: string): void {
    const changed = value !== this.value;
    this.value = value;
    if (changed) emitEdit(this);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const chord = chordOf(event);
    const bare = chord.modifiers.every((name) => name === 'Shift');
    const leaves = bare && ['Tab', 'Enter', 'Escape'].includes(chord.key);
    if (
      leaves ||
      isComposing(event) ||
      modifiers.some((name) => name === event.key) ||
      !parseChord(chordName(chord), modKey())
    )
      return;
    consume(event);
    if (bare && (chord.key === 'Backspace' || chord.key === 'Delete')) return this.#record('');
    if (symbolsOf(chord) === symbolsOf(chordFor(this.value))) return this.#refusal.clear();
    const objection = this.#objection(chord);
    if (objection) return this.#refusal.refuse(objection);
    const others = chord.modifiers.filter((name) => name !== modKey());
    this.#record((others.length < chord.modifiers.length ? 'Mod+' : '') + chordName({ ...chord, modifiers: others }));
  }

  protected override render(): TemplateResult {
    const { isDisabled } = this;
    const chord = checkedChord(this, 'value', this.value);
    return html`
      ${this.renderLabel()}
      <div class="body field text ${isDisabled ? 'off' : ''}" part="field">
        <input
          id="control"
          readonly
          size="10"
          placeholder=${say(this, 'Press keys')}
          .value=${symbolsOf(chord)}
          ?disabled=${isDisabled}
          @keydown=${this.#onKeyDown}
          @keypress=${this.submitOnReturn}
        />
      </div>
      ${this.#refusal.render()}
    `;
  }
}
