import { type TemplateResult, html, nothing } from 'lit';
import { trackPress } from '../../behaviors/pointer/press.js';
import { choice } from '../../core/attributes.js';
import { consume, emitChange } from '../../core/events.js';
import { Checkable } from '../toggle/checkable.js';
import { checkboxStyles } from './checkbox.styles.js';

/**
 * A checkbox.
 *
 * @tag aqua-checkbox
 * @slot - The label. Without content, `label` shows.
 * @csspart box - The square.
 * @cssstate pressed - The pointer is holding it down.
 */
export class AquaCheckbox extends Checkable {
  static override styles = checkboxStyles;

  /** `x` gives Platinum's cross, for languages in which a tick means "wrong". */
  @choice('check', 'x') mark!: 'check' | 'x';

  #undoIfCancelled?: () => void;

  protected override get fallbackName(): string {
    return '';
  }

  /** Always `checkbox`, which tells frameworks to bind `checked`. */
  get type(): string {
    return 'checkbox';
  }

  set type(_type: string) {}

  get #input(): HTMLInputElement | null {
    return this.find('input');
  }

  /** @internal */
  override commit(): void {
    super.commit();
    if (this.slot === 'label') (this.parentElement as { followTitle?(): void } | null)?.followTitle?.();
  }

  override click(): void {
    this.flush();
    if (this.#input) this.#input.click();
    else if (!this.isDisabled) this.checked = !this.checked;
    this.#undoIfCancelled?.();
  }

  protected override labelClicked(event: MouseEvent): void {
    consume(event);
    this.focus();
    this.click();
  }

  /** @internal */
  handleEvent(event: Event): void {
    const input = this.#input as HTMLInputElement;
    if (event.type === 'pointerdown') {
      trackPress(event as PointerEvent, (pressed) => this.setState('pressed', pressed && !this.isDisabled));
    } else if (event.type === 'click') {
      // Click listeners see the new state, as on a native checkbox, which goes back if they cancel the click.
      const { checked, indeterminate } = this;
      this.checked = input.checked;
      this.indeterminate = false;
      this.#undoIfCancelled = () => {
        this.#undoIfCancelled = undefined;
        if (event.defaultPrevented && this.checked !== checked) Object.assign(this, { checked, indeterminate });
      };
      setTimeout(() => this.#undoIfCancelled?.());
    } else if (event.type === 'change') emitChange(this);
    else this.submitOnReturn(event as KeyboardEvent);
  }

  protected override updated(): void {
    Object.assign(this.#input as HTMLInputElement, { checked: this.checked, indeterminate: this.indeterminate });
    super.updated();
  }

  protected override render(): TemplateResult {
    const off = this.isDisabled;
    const state = this.indeterminate ? 'on mixed' : this.checked ? `on ${this.mark}` : '';
    const namedOutside = this.hasAttribute('aria-label') || this.hasAttribute('aria-labelledby');
    return html`
      <div class="toggle text ${state} ${off ? 'off' : ''}">
        <input
          id="control"
          type="checkbox"
          aria-labelledby=${namedOutside ? nothing : 'control label'}
          ?disabled=${off}
          ?required=${this.required}
          @pointerdown=${this}
          @click=${this}
          @change=${this}
          @keypress=${this}
        />
        <span class="box" part="box"></span>
        <span class="label" id="label" part="label"><slot>${this.label}</slot></span>
      </div>
    `;
  }
}
