import { type TemplateResult, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { MenuButton } from '../../menus/menu-button/menu-button.js';
import { placardStyles } from './placard.styles.js';

/**
 * A small panel of information, such as beside a scroll bar. With items, it opens a menu.
 *
 * @tag aqua-placard
 * @slot - What it shows. `label` does the same.
 * @slot menu - Menu items.
 */
export class AquaPlacard extends MenuButton {
  static override styles = placardStyles;

  constructor() {
    super();
    new Children(this, {});
  }

  protected override render(): TemplateResult {
    const content = html`
      <span>
        <slot></slot>
        ${this.label}
      </span>
    `;
    const face = this.querySelector(':scope > [slot=menu]')
      ? this.renderButton('placard opens', content)
      : html`
          <div id="control" class="placard text" part="button" aria-disabled=${this.off}>${content}</div>
        `;
    return html`
      ${face}${this.menu.renderItems(this.label, 'menu')}
    `;
  }
}
