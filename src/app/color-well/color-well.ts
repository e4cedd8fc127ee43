import { type TemplateResult, html, nothing } from 'lit';
import { fixedType } from '../../behaviors/forms/fixed-type.js';
import { FormControl, type FormValue } from '../../behaviors/forms/form-control.js';
import { expectPickerAllowed } from '../../behaviors/forms/picker.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { type Anchoring, followAnchor, positionPopup } from '../../behaviors/overlays/popup.js';
import { afterClick } from '../../controls/toggle/after-click.js';
import { text } from '../../core/attributes.js';
import { viewportBox } from '../../core/coordinates.js';
import { emitChange, emitInput, listen } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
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

  /** The colour to begin with, and after a reset. */
  @text('value') defaultValue!: string;
  /** The id of an `aqua-color-panel` that several wells share. Without it, one opens below the well. */
  @text('for') htmlFor!: string;

  #value?: string;
  /** The Colors window that is changing it. */
  #panel?: AquaColorPanel;
  #release?: () => void;
  #own = false;
  #anchoring?: Anchoring;

  /** Always `color`. */
  @fixedType('color') type!: string;

  /** The colour, as `#rrggbb`. */
  get value(): string {
    return this.#value ?? readColor(this.defaultValue) ?? '#000000';
  }

  set value(value: string) {
    this.#value = readColor(String(value)) ?? '#000000';
    this.commit();
  }

  /** Opens the Colors window, and throws where a colour input would. */
  showPicker(): void {
    expectPickerAllowed(this, this.isDisabled);
    this.#open();
  }

  protected override labelClicked(click: MouseEvent): void {
    super.labelClicked(click);
    afterClick(click, (cancelled) => cancelled || this.#open());
  }

  /** @internal */
  override commit(): void {
    if (this.#release && this.isDisabled) this.#release();
    super.commit();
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
    });
    const release = (): void => this.#release?.();
    panel.addEventListener('aqua-close', release);
    this.#release = () => {
      stop();
      panel.removeEventListener('aqua-close', release);
      this.#anchoring?.stop();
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
    if (this.#release) this.#release();
    else this.#open();
  }

  #open(): void {
    if (this.#release || this.isDisabled || !this.isConnected) return;
    const shared = this.htmlFor && rootOf(this).getElementById(this.htmlFor);
    if (isTag(shared, 'aqua-color-panel')) return this.#link(shared);
    this.#own = true;
    this.requestUpdate();
    this.flush();
    const popup = this.find('[popover]');
    const panel = popup?.querySelector('aqua-color-panel');
    if (!popup || !panel) return;
    popup.showPopover();
    this.#link(panel);
    const position = (): void => void positionPopup(popup, (scene) => placeBelow(viewportBox(this), scene));
    position();
    this.#anchoring = followAnchor(popup, this, { position, leave: () => this.#release?.() });
    panel.shadowRoot?.querySelector('aqua-window')?.focus();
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
