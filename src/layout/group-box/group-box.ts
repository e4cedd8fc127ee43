import { type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { flag, text } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { groupBoxStyles } from './group-box.styles.js';
import { SwitchOff } from './switch-off.js';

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

  readonly #switch = new SwitchOff();
  #off = false;

  constructor() {
    super();
    new Children(this, { subtree: true }, () => this.followTitle());
    this.addEventListener('input', () => this.followTitle(), true);
  }

  get #title(): Element | null {
    return this.querySelector(':scope > [slot=label]');
  }

  /** A title checkbox calls this when it changes, since code can change it without an event. @internal */
  followTitle(): void {
    const checkbox = this.querySelector<HTMLInputElement>(
      ':scope > [slot=label]:is(aqua-checkbox,input[type=checkbox])',
    );
    const title = this.#title;
    this.#off = this.disabled || (!!checkbox && !(checkbox.checked ?? checkbox.hasAttribute('checked')));
    const inside = this.#off ? [...this.querySelectorAll('*')].filter((element) => !title?.contains(element)) : [];
    this.#switch.hold(inside);
    for (const tag of new Set(inside.map(({ localName }) => localName))) {
      if (!tag.startsWith('aqua-') || customElements.get(tag)) continue;
      void customElements.whenDefined(tag).then(() => this.followTitle());
    }
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Its children may be upgraded after it is.
    queueMicrotask(() => this.followTitle());
  }

  protected override attributeChanged(): void {
    this.followTitle();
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
