import { type TemplateResult, css, html } from 'lit';
import { MenuButton } from '../menu-button/menu-button.js';
import { menuPanelStyles } from '../panel/menu-panel.styles.js';
import { popFaceStyles } from '../panel/pop-face.styles.js';

/**
 * The command pop-down menu: a button that always shows the same title.
 *
 * @tag aqua-popdown-button
 * @slot - Items, separators and submenus.
 */
export class AquaPopdownButton extends MenuButton {
  static override styles = [
    menuPanelStyles,
    popFaceStyles,
    css`
      :host {
        display: inline-grid;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`
      ${this.renderButton('pop down', this.label || '\u200b')}${this.menu.renderItems(this.label)}
    `;
  }
}
