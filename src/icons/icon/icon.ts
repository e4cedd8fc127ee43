import { type TemplateResult, css, html, nothing } from 'lit';
import { isAddress, pictureAt } from '../../behaviors/pictures/picture.js';
import { text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { type Drawing, drawingStyles, renderDrawing } from '../drawing.js';
import * as actions from '../drawings/actions.js';
import * as alerts from '../drawings/alerts.js';
import { documentIcon, trashFull, computer, disk, folder, home, preferences, trash } from '../drawings/things.js';

const drawings = new Map<string, Drawing>(
  Object.entries({
    folder,
    document: documentIcon,
    disk,
    trash,
    'trash-full': trashFull,
    preferences,
    home,
    computer,
    ...alerts,
    ...actions,
  }),
);

/**
 * A picture: one of ours, drawn in the theme's style, or your own.
 *
 * @tag aqua-icon
 * @slot badge - A small picture or text at the lower corner.
 * @csspart badge - The corner that holds the badge.
 * @cssproperty --aqua-icon-size - The width and height. By default 32 px, or 16 px if small.
 */
export class AquaIcon extends AquaElement {
  static override styles = [
    drawingStyles,
    css`
      :host {
        display: inline-block;
        flex: none;
        width: var(--aqua-icon-size, 32px);
        height: var(--aqua-icon-size, 32px);
        vertical-align: middle;
        white-space: normal;
      }
      :host([size='small' i]) {
        width: var(--aqua-icon-size, 16px);
        height: var(--aqua-icon-size, 16px);
      }
      div,
      img {
        position: relative;
        display: block;
        width: 100%;
        height: 100%;
        object-fit: contain;
      }
      :host(:is([name='back'], [name='forward']):dir(rtl)) svg {
        scale: -1 1;
      }
      [part='badge'] {
        position: absolute;
        inset: 50% 0 0;
        inset-inline-start: 50%;
      }
      ::slotted(*) {
        width: 100%;
        height: 100%;
      }
    `,
  ];

  /** The names of the built-in pictures. */
  static get names(): string[] {
    return [...drawings.keys()];
  }

  /** A built-in picture, such as `folder`, `document`, `application`, `disk`, `trash` or `trash-full`. */
  @text() name!: string;
  /** The address of a picture of your own. */
  @text() src!: string;
  /** A built-in picture's name, or an address, for the lower corner. */
  @text() badge!: string;
  /** What it means. Without it, assistive technology passes over the picture. */
  @text() label!: string;

  #picture(source: string, key: string): unknown {
    const drawing = drawings.get(source);
    if (drawing) return renderDrawing(drawing, key);
    if (isAddress(source)) return pictureAt(source);
    if (source) warn(this, `"${source}" is not valid. Use an address, or ${AquaIcon.names.join(', ')}.`);
    return nothing;
  }

  protected override render(): TemplateResult {
    return html`
      <div role=${this.label ? 'img' : nothing} aria-label=${this.label || nothing}>
        ${this.#picture(this.src || this.name, 'main')}
        <span part="badge"><slot name="badge">${this.#picture(this.badge, 'badge')}</slot></span>
      </div>
    `;
  }
}
