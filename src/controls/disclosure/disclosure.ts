import { type TemplateResult, html, nothing } from 'lit';
import { Naming } from '../../behaviors/forms/naming.js';
import { Findable, findableStyles } from '../../behaviors/overlays/findable.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { hiders } from '../../behaviors/overlays/reveal.js';
import { hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { choice, flag, text } from '../../core/attributes.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { takeFormPlace } from '../../layout/form-grid/form-places.js';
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
  static override styles = [findableStyles, disclosureStyles];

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
    dismiss: () => {
      if (hasFocusWithin(this)) this.focus();
      this.#toggled();
    },
  });

  readonly #findable = new Findable(this, {
    concealed: () => !this.open,
    locked: () => this.#off,
    found: () => this.#reveal(),
  });

  constructor() {
    super();
    takeFormPlace(this, 'whole');
    new Naming(this, 'button', () => (this.label ? '' : say(this, 'Details')));
    hiders.offer(this, { reveal: () => this.#reveal() });
  }

  get #off(): boolean {
    return this.disabled || isSwitchedOff(this);
  }

  override focus(options?: FocusOptions): void {
    this.find('button')?.focus(options);
  }

  #reveal(): void {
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
        ?disabled=${this.#off}
        @click=${() => this.#setOpen(!this.open)}
        @keydown=${this.#onKeyDown}
      >
        <span class=${this.kind === 'button' ? 'square' : 'triangle'}></span>
        ${this.label || nothing}
      </button>
      ${this.#findable.render(html`
        <div id="content" part="content"><slot></slot></div>
      `)}
    `;
  }
}
