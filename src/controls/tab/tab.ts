import { type TemplateResult, css, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { flag, text } from '../../core/attributes.js';
import type { BaseElement } from '../../core/base-element.js';
import { closest } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';

/**
 * One tab of an `aqua-tabs`, and its pane.
 *
 * @tag aqua-tab
 * @slot - The pane's content.
 * @slot icon - A picture, of which a copy is drawn on the tab.
 * @cssstate selected - This is the tab that shows.
 */
export class AquaTab extends AquaElement {
  static override styles = css`
    :host {
      display: block;
    }
    :host(:not(:state(selected))) {
      display: none !important;
    }
  `;

  /** The words on the tab. */
  @text() label!: string;
  /** What the group's `value` is while this tab shows. Without it, the label. */
  @text() value!: string;
  /** The address of a 16 px picture on the tab. */
  @text() icon!: string;
  /** Dims the tab. */
  @flag() disabled!: boolean;

  #group?: BaseElement;

  constructor() {
    super();
    new Children(this, {}, () => this.attributeChanged());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#group?.requestUpdate?.();
    this.#group = undefined;
  }

  /** @internal */
  reveal(): void {
    this.#group?.setAttribute('value', this.getAttribute('value') ?? this.label);
    this.#group?.flush?.();
  }

  protected override attributeChanged(): void {
    this.#group = closest<BaseElement>(this.parentElement, 'aqua-tabs');
    this.#group?.requestUpdate?.();
  }

  protected override render(): TemplateResult {
    return html`
      <slot></slot>
    `;
  }
}
