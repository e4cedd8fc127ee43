import { type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { tabStops } from '../../behaviors/keyboard/focus.js';
import { pictureAt } from '../../behaviors/pictures/picture.js';
import { choice, flag, text } from '../../core/attributes.js';
import type { BaseElement } from '../../core/base-element.js';
import { bubbling, emit } from '../../core/events.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { toolbarItemStyles } from './toolbar-item.styles.js';

/**
 * A button, a control, a separator or a space in a toolbar.
 *
 * @tag aqua-toolbar-item
 * @slot - A control, such as a search field, in place of the button.
 * @slot icon - The button's picture.
 * @fires {CustomEvent<{value: string, item: AquaToolbarItem}>} aqua-select - The button was chosen. Bubbles.
 * @csspart button - The button.
 * @csspart label - The words under it.
 */
export class AquaToolbarItem extends AquaElement {
  static override styles = toolbarItemStyles;

  /** The words under the picture. */
  @text() label!: string;
  /** What `aqua-select` reports, and the name under which a customized toolbar remembers it. Without it, the label. */
  @text() value!: string;
  /** The address of the picture. */
  @text() icon!: string;
  /** Spaces and separators draw nothing of their own. */
  @choice('button', 'separator', 'space', 'flexible-space') kind!: 'button' | 'separator' | 'space' | 'flexible-space';
  /** It is offered in the Customize sheet, but not in the toolbar to begin with. */
  @flag() optional!: boolean;
  /** Dims it. */
  @flag() disabled!: boolean;

  /** In an `aqua-app`, the command that it runs. */
  @text() command!: string;

  /** Whether Tab stops at it. @internal */
  tabbable = true;

  constructor() {
    super();
    new Children(this, {});
  }

  /** @internal */
  get key(): string {
    return this.kind === 'button' ? this.value || this.label : this.kind;
  }

  /** @internal */
  get holdsControl(): boolean {
    return !!this.querySelector(':scope > :not([slot],aqua-help-tag)');
  }

  override focus(options?: FocusOptions): void {
    (this.find('button') ?? tabStops(this)[0])?.focus(options);
  }

  override click(): void {
    if (!this.disabled) this.#choose();
    super.click();
  }

  protected override attributeChanged(): void {
    (this.parentElement as BaseElement | null)?.requestUpdate?.();
  }

  #choose(): void {
    emit(this, 'aqua-select', { value: this.key, item: this }, bubbling);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.kind !== 'button') return nothing;
    const label = html`
      <span class="label" part="label">${this.label}</span>
    `;
    if (this.holdsControl)
      return html`
        <div class="item text">
          <div class="control"><slot></slot></div>
          ${label}
        </div>
      `;
    return html`
      <button
        class="item text"
        part="button"
        tabindex=${this.tabbable ? 0 : -1}
        aria-label=${this.label}
        ?disabled=${this.disabled}
        @click=${this.#choose}
      >
        <span class="picture">
          <slot name="icon">${pictureAt(this.icon)}</slot>
        </span>
        ${label}
      </button>
      <slot></slot>
    `;
  }
}
