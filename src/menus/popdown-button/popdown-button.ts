import { type TemplateResult, html } from 'lit';
import { MenuButton } from '../menu-button/menu-button.js';
import { popdownButtonStyles } from './popdown-button.styles.js';

/**
 * The command pop-down menu: a button that always shows the same title.
 *
 * @tag aqua-popdown-button
 * @slot - Items, separators and submenus.
 */
export class AquaPopdownButton extends MenuButton {
  static override styles = popdownButtonStyles;

  constructor() {
    super();
    this.menu.source.clicksBubble = true;
  }

  protected override render(): TemplateResult {
    return html`
      ${this.renderButton('pop down', this.label || '\u200b')}${this.menu.renderItems(this.label)}
    `;
  }
}
