import { type TemplateResult, html, nothing } from 'lit';
import { FormControl, type FormValue } from '../../behaviors/forms/form-control.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { positionPopup } from '../../behaviors/overlays/popup.js';
import { text } from '../../core/attributes.js';
import { emitChange, emitInput, listen } from '../../core/events.js';
import { say } from '../../core/strings.js';
import { rootOf } from '../../core/tree.js';
import type { AquaColorPanel } from '../color-panel/color-panel.js';
import { readColor } from '../color-panel/colors.js';
import { colorWellStyles } from './color-well.styles.js';

/** How each shared panel lets go of the well that it is changing. */
const releases = new WeakMap<Element, () => void>();

/**
 * A sample of colour that opens the Colors window: the counterpart of `<input type="color">`.
 *
 * @tag aqua-color-well
 * @csspart well - The button.
 */
export class AquaColorWell extends FormControl {
  static override styles = colorWellStyles;

  static override properties = { value: { attribute: false, noAccessor: true } };

  /** The colour to begin with, and after a reset. */
  @text('value') defaultValue!: string;
  /** The id of an `aqua-color-panel` that several wells share. Without it, one opens below the well. */
  @text('for') htmlFor!: string;

  #value?: string;
  /** The Colors window that is changing it. */
  #panel?: AquaColorPanel;
  #release?: () => void;
  #own = false;

  /** The colour, as `#rrggbb`. */
  get value(): string {
    return this.#value ?? readColor(this.defaultValue) ?? '#000000';
  }

  set value(value: string) {
    this.#value = readColor(String(value)) ?? '#000000';
    this.commit();
  }

  protected override get fallbackName(): string {
    return this.label || say(this, 'Color');
  }

  protected get formValue(): FormValue {
    return this.value;
  }

  protected reset(): void {
    this.#value = undefined;
  }

  protected restore(state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#release?.();
  }

  protected override updated(): void {
    super.updated();
    if (this.#panel) this.#panel.value = this.value;
  }

  #link(panel: AquaColorPanel): void {
    releases.get(panel)?.();
    this.#panel = panel;
    panel.value = this.value;
    const stop = listen(panel, {
      input: (event) => {
        if (this.#own) event.stopPropagation();
        this.value = panel.value;
        emitInput(this);
      },
      change: () => emitChange(this),
      ['aqua-close' as 'close']: () => this.#release?.(),
    });
    this.#release = () => {
      stop();
      releases.delete(panel);
      this.#release = this.#panel = undefined;
      this.#own = false;
      this.requestUpdate();
    };
    releases.set(panel, this.#release);
    this.requestUpdate();
    void panel.show();
  }

  #onClick(): void {
    const shared = this.htmlFor && (rootOf(this).getElementById(this.htmlFor) as AquaColorPanel | null);
    if (this.#release) return this.#release();
    if (shared) return this.#link(shared);
    this.#own = true;
    this.requestUpdate();
    this.flush();
    const popup = this.find('[popover]') as HTMLElement;
    popup.showPopover();
    this.#link(popup.firstElementChild as AquaColorPanel);
    positionPopup(popup, (scene) => placeBelow(this.getBoundingClientRect(), scene));
    popup.firstElementChild?.shadowRoot?.querySelector('aqua-window')?.focus();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.#release?.();
    this.focus();
  }

  // A click on the well itself dismisses the popover and then reaches the well, which must not open it again.
  #onToggle({ newState }: ToggleEvent): void {
    if (newState === 'closed') this.#release?.();
  }

  protected override render(): TemplateResult {
    return html`
      ${this.renderLabel()}
      <button
        id="control"
        class="body"
        part="well"
        aria-expanded=${!!this.#release}
        aria-description=${this.value}
        ?disabled=${this.isDisabled}
        .style=${`--_color:${this.value}`}
        @click=${this.#onClick}
      ></button>
      ${
        this.#own
          ? html`
              <div popover @toggle=${this.#onToggle} @keydown=${this.#onKeyDown}>
                <aqua-color-panel></aqua-color-panel>
              </div>
            `
          : nothing
      }
    `;
  }
}
