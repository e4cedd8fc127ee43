import { css } from 'lit';
import { flag, isOn, text } from '../../core/attributes.js';
import { setAttribute } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { type OptionOwner, optionText, optionValue } from './options.js';

/**
 * One choice of a pop-up button, combo box or list, which draws it.
 *
 * @tag aqua-option
 * @slot - The words.
 * @slot icon - A picture, of which a copy is drawn before the words.
 */
export class AquaOption extends AquaElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  static override properties = { value: { noAccessor: true }, selected: { attribute: false, noAccessor: true } };

  /** The words, if it has no content. */
  @text() label!: string;
  /** It is chosen to begin with, and after a reset. */
  @flag('selected') defaultSelected!: boolean;
  /** It cannot be chosen. */
  @flag() disabled!: boolean;
  /** The address of a 16 px picture. */
  @text() icon!: string;

  /** A `selected` that was set before it had an owner. @internal */
  wanted = false;

  /**
   * What the form sends. Without it, the words.
   * @attr value
   */
  get value(): string {
    return optionValue(this);
  }

  set value(value: string) {
    setAttribute(this, 'value', value);
  }

  /** The words. */
  get text(): string {
    return optionText(this);
  }

  get #owner(): OptionOwner | null {
    return this.closest<HTMLElement & OptionOwner>(':is(aqua-popup-button,aqua-list):defined');
  }

  /** Whether it is chosen. */
  get selected(): boolean {
    return this.#owner?.isSelected(this) ?? (this.wanted || this.defaultSelected);
  }

  set selected(selected: boolean) {
    const on = isOn(selected);
    this.wanted = on && !this.#owner;
    this.#owner?.setSelected(this, on);
  }
}
