import { css } from 'lit';
import { flag, isOn, text } from '../../core/attributes.js';
import { isElement } from '../../core/nodes.js';
import { setAttribute } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { optionContent, optionValue } from './options.js';
import { type OptionOwner, ownerOf, selectednessOf, setSelectedByCode } from './selectedness.js';

/**
 * One choice of a pop-up button, combo box or list, which draws it: the counterpart of `<option>`.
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

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'label'];
  }

  /** It is chosen to begin with, and after a reset. */
  @flag('selected') defaultSelected!: boolean;
  /** It cannot be chosen. */
  @flag() disabled!: boolean;
  /** The address of a 16 px picture. */
  @text() icon!: string;

  /** Whom to tell when it is removed. */
  #lastOwner?: OptionOwner;

  /**
   * What the form sends. Without it, the text.
   * @attr value
   */
  get value(): string {
    return optionValue(this);
  }

  set value(value: string) {
    setAttribute(this, 'value', value);
  }

  /**
   * The words that are drawn. Without it, the text.
   * @attr label
   */
  get label(): string {
    return this.getAttribute('label') ?? this.text;
  }

  set label(label: string) {
    setAttribute(this, 'label', label);
  }

  /** Its content as plain words, or its `label` if it has none. Setting it keeps the icon. */
  get text(): string {
    return optionContent(this);
  }

  set text(text: string) {
    this.replaceChildren(...[...this.childNodes].filter((node) => isElement(node) && node.slot), `${text}`);
    ownerOf(this)?.optionChanged(this);
  }

  /** Whether it is chosen. */
  get selected(): boolean {
    return ownerOf(this)?.isSelected(this) ?? selectednessOf(this).on;
  }

  set selected(selected: boolean) {
    setSelectedByCode(this, isOn(selected));
  }

  /** Its place among the options of its pop-up button or list. */
  get index(): number {
    return ownerOf(this)?.options.indexOf(this) ?? 0;
  }

  /** The form of its pop-up button or list. */
  get form(): HTMLFormElement | null {
    return ownerOf(this)?.form ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#lastOwner = ownerOf(this);
    this.#lastOwner?.optionChanged(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lastOwner?.optionChanged(this);
    this.#lastOwner = undefined;
  }

  protected override attributeChanged(): void {
    this.#lastOwner?.optionChanged(this);
  }
}
