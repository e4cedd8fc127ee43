import { type TemplateResult, html, nothing } from 'lit';
import { fixedType } from '../../behaviors/forms/fixed-type.js';
import { trackPress } from '../../behaviors/pointer/press.js';
import { choice } from '../../core/attributes.js';
import { consume, emitChange, isEvent } from '../../core/events.js';
import { takeFormPlace } from '../../layout/form-grid/form-places.js';
import { titledBoxes } from '../../layout/group-box/title-switch.js';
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

  constructor() {
    super();
    takeFormPlace(this, 'close');
  }

  /** Always `checkbox`, which tells frameworks to bind `checked`. */
  @fixedType('checkbox') type!: string;

  /** @internal */
  override commit(): void {
    super.commit();
    if (this.slot === 'label') titledBoxes.of(this.parentElement)?.();
  }

  protected override labelClicked(click: MouseEvent): void {
    if (this.isDisabled) return consume(click);
    if (click.isTrusted) this.focus();
    this.toggle(click, !this.checked);
  }

  /** The one listener of the native input. @internal */
  handleEvent(event: Event): void {
    if (isEvent(event, 'pointerdown'))
      trackPress(event, (pressed) => this.setState('pressed', pressed && !this.isDisabled));
    else if (isEvent(event, 'keypress')) this.submitOnReturn(event);
    else if (event.type === 'click') this.#onClick(event);
    else emitChange(this);
  }

  #onClick(click: Event): void {
    const input = this.find<HTMLInputElement>('input');
    // Only a click leads to it, and listeners take time to add.
    input?.addEventListener('change', this);
    this.toggle(click, !!input?.checked, false);
  }

  protected override updated(): void {
    const input = this.find<HTMLInputElement>('input');
    if (input) Object.assign(input, { checked: this.checked, indeterminate: this.indeterminate });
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
          @keypress=${this}
        />
        <span class="box" part="box"></span>
        <label class="label" id="label" part="label"><slot>${this.label}</slot></label>
      </div>
    `;
  }
}
