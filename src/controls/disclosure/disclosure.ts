import { type TemplateResult, html, nothing } from 'lit';
import { Naming } from '../../behaviors/forms/naming.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { choice, flag, text } from '../../core/attributes.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { isSwitchedOff } from '../../layout/group-box/switch-off.js';
import { disclosureStyles } from './disclosure.styles.js';

/**
 * A triangle or button that shows and hides more: the counterpart of `<details>`.
 *
 * @tag aqua-disclosure
 * @slot - What it discloses.
 * @fires {Event} toggle - It has opened or closed.
 * @csspart button - The triangle or button, with its label.
 * @csspart content - The box around what it discloses.
 */
export class AquaDisclosure extends OpenableElement {
  static override styles = disclosureStyles;

  /** The words beside the triangle. */
  @text() label!: string;
  /** `button` is the square button of a Save dialog. */
  @choice('triangle', 'button') kind!: 'triangle' | 'button';
  /** Dims it. */
  @flag() disabled!: boolean;

  readonly #toggled = (): void => void this.dispatchEvent(new Event('toggle'));
  protected readonly openState: OpenState = new OpenState(this, {
    standing: true,
    present: this.#toggled,
    dismiss: this.#toggled,
  });

  constructor() {
    super();
    new Naming(this, 'button', () => (this.label ? '' : say(this, 'Details')));
  }

  override focus(options?: FocusOptions): void {
    this.find('button')?.focus(options);
  }

  /** @internal */
  reveal(): void {
    this.open = true;
    this.flush();
  }

  #setOpen(open: boolean): void {
    if (open) void this.show();
    else this.close();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const step = arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this) });
    if (!step || event.altKey) return;
    event.preventDefault();
    this.#setOpen(step > 0);
  }

  protected override render(): TemplateResult {
    return html`
      <button
        class="text"
        part="button"
        aria-expanded=${this.open}
        aria-controls="content"
        ?disabled=${this.disabled || isSwitchedOff(this)}
        @click=${() => this.#setOpen(!this.open)}
        @keydown=${this.#onKeyDown}
      >
        <span class=${this.kind === 'button' ? 'square' : 'triangle'}></span>
        ${this.label || nothing}
      </button>
      <div id="content" part="content" ?hidden=${!this.open}><slot></slot></div>
    `;
  }
}
