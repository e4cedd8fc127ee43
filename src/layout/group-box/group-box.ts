import { type TemplateResult, css, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { freeCopies, holdingOnly } from '../../behaviors/observers/held-attributes.js';
import { flag, text } from '../../core/attributes.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { adoptAround } from '../../themes/page-styles.js';
import { wideContentRule } from '../../themes/wide-content.js';
import { groupBoxStyles } from './group-box.styles.js';
import { canBeSwitchedOff, switchOff } from './switch-off.js';
import { isSwitchOff, titledBoxes } from './title-switch.js';

const wideContent = wideContentRule(css`aqua-group-box`);

/**
 * A frame around related controls. A checkbox as its title disables them while it is off.
 *
 * @tag aqua-group-box
 * @slot - The controls.
 * @slot label - A checkbox or a pop-up button, as the title.
 * @csspart box - The frame.
 * @csspart label - The title.
 */
export class AquaGroupBox extends AquaElement {
  static override styles = groupBoxStyles;

  /** The title. */
  @text() label!: string;
  /** The lighter frame, for a box inside another. */
  @flag() secondary!: boolean;
  /** Disables the contents. */
  @flag() disabled!: boolean;

  readonly #switchOffOnly = holdingOnly(switchOff);
  #off = false;

  constructor() {
    super();
    titledBoxes.offer(this, () => this.#followTitle());
    new Children(this, { subtree: true, attributeFilter: ['checked', 'slot'] }, () => this.#followTitle());
    this.addEventListener('input', () => this.#followTitle(), true);
  }

  get #title(): Element | null {
    return this.querySelector(':scope > [slot=label]');
  }

  #followTitle(): void {
    const title = this.#title;
    this.#off = this.disabled || [...this.querySelectorAll(':scope > [slot=label]')].some(isSwitchOff);
    const inside = this.#off ? [...this.querySelectorAll('*')].filter((element) => !title?.contains(element)) : [];
    this.#switchOffOnly(inside.filter(canBeSwitchedOff));
    freeCopies(this, 'disabled');
    const oneOfEach = new Map([...inside, ...(title ? [title] : [])].map((element) => [element.localName, element]));
    whenUpgraded(oneOfEach.values(), () => this.#followTitle());
    this.requestUpdate();
  }

  override connectedCallback(): void {
    adoptAround(this, wideContent);
    super.connectedCallback();
    // Its children may be upgraded after it is.
    queueMicrotask(() => this.#followTitle());
  }

  protected override attributeChanged(): void {
    this.#followTitle();
  }

  protected override render(): TemplateResult {
    const titled = !!(this.label || this.#title);
    return html`
      <fieldset part="box" class=${titled ? 'titled' : ''} aria-label=${this.ariaLabel ?? nothing}>
        <legend class="text" part="label" ?hidden=${!titled}>
          ${this.label}
          <slot name="label"></slot>
        </legend>
        <div class="content" aria-disabled=${this.#off || nothing}><slot></slot></div>
      </fieldset>
    `;
  }
}
