import { type TemplateResult, css, html } from 'lit';
import { text } from '../../core/attributes.js';
import { sayWith } from '../../core/strings.js';
import { Accessory } from '../accessory/accessory.js';
import { accessoryStyles } from '../accessory/accessory.styles.js';

/**
 * An application's About window.
 *
 * @tag aqua-about
 * @slot - A description, or credits.
 */
export class AquaAbout extends Accessory {
  static override styles = [
    accessoryStyles,
    css`
      .about {
        display: grid;
        justify-items: center;
        gap: 8px;
        width: 244px;
        font: var(--aqua-font-label);
        text-align: center;
        --aqua-icon-size: 64px;
      }
      strong {
        font: var(--aqua-font-system-emphasized);
        font-size: 14px;
      }
      slot {
        display: block;
        justify-self: stretch;
        text-align: start;
      }
    `,
  ];

  /** The application's name. Inside an `aqua-app`, that one's. */
  @text() name!: string;
  /** A built-in picture's name, or an address. Inside an `aqua-app`, that one's. */
  @text() icon!: string;
  /** Its version. */
  @text() version!: string;
  /** The last line. */
  @text() copyright!: string;

  protected override render(): TemplateResult {
    const app = this.closest('aqua-app');
    const name = this.name || (app?.getAttribute('name') ?? '');
    const content = html`
      <div class="about">
        <aqua-icon name=${this.icon || app?.getAttribute('icon') || 'application'}></aqua-icon>
        <strong>${name}</strong>
        <span ?hidden=${!this.version}>${sayWith(this, 'Version {0}', this.version)}</span>
        <slot></slot>
        <span>${this.copyright}</span>
      </div>
    `;
    return this.renderWindow(sayWith(this, 'About {0}', name), 'dialog', content);
  }
}
