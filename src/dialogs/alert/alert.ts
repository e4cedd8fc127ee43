import { type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { isAddress } from '../../behaviors/pictures/picture.js';
import { beep } from '../../behaviors/feedback/sound.js';
import { choice, flag, text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { say } from '../../core/strings.js';
import { plainText } from '../../core/tree.js';
import { renderDrawing } from '../../icons/drawing.js';
import { application, caution, note, stop } from '../../icons/drawings/alerts.js';
import { AquaDialog } from '../dialog/dialog.js';
import { type LayerHost, applications, sheetHostOf, sheetHosts } from '../layer/layer-host.js';
import { alertStyles } from './alert.styles.js';

const mostButtons = 4;

// An alert does not bring all the built-in pictures along, so an address needs no `aqua-icon`.
const picture = (icon: string): TemplateResult =>
  isAddress(icon)
    ? html`
        <img alt="" src=${icon} />
      `
    : html`
        <aqua-icon name=${icon}></aqua-icon>
      `;

/**
 * An alert. Inside a window, it is that window's sheet. Without buttons of its own, it has OK.
 *
 * @tag aqua-alert
 * @slot - The informative text.
 * @slot icon - The application's icon.
 * @slot accessory - A field or other control below the text.
 * @csspart icon - The box of the icon.
 * @csspart message - The message.
 * @csspart informative - The informative text.
 */
export class AquaAlert extends AquaDialog {
  static override styles = alertStyles;

  /** The situation in one sentence. */
  @text() message!: string;
  /** More about it, and what to do. Content does the same. */
  @text() informative!: string;
  /** Platinum has an icon for each. Aqua shows the application's, as a badge on a triangle for `caution`. */
  @choice('note', 'caution', 'stop') kind!: 'note' | 'caution' | 'stop';
  /** The application's icon: an address, or the `name` of an `aqua-icon` if that is loaded. Inside an `aqua-app`, that one's. */
  @text() icon!: string;
  /** Stays a dialog even inside a window. */
  @flag() modal!: boolean;
  /** Makes no sound when it opens. */
  @flag() quiet!: boolean;

  constructor() {
    super();
    new Children(this, {});
    this.addEventListener('aqua-open', (event) => event.target === this && !this.quiet && beep());
  }

  protected override get slides(): boolean {
    return !this.modal && !!sheetHosts.nearest(this);
  }

  protected override findHost(): LayerHost | undefined {
    return this.slides ? sheetHostOf(this) : super.findHost();
  }

  protected override renderContent(): TemplateResult {
    const { kind } = this;
    const icon = this.icon || applications.nearest(this)?.icon;
    return html`
      <div class="icon" part="icon">
        <div class="kind ${kind}">${renderDrawing({ note, caution, stop }[kind], 'kind')}</div>
        <div class="app">
          <slot name="icon">${icon ? picture(icon) : renderDrawing(application, 'app')}</slot>
        </div>
      </div>
      <div class="words">
        <div class="message" part="message" id=${this.#informs ? nothing : 'description'}>${this.message}</div>
        <div
          class="informative"
          part="informative"
          id=${this.#informs ? 'description' : nothing}
          ?hidden=${!this.#informs}
        >
          ${this.informative}
          <slot></slot>
        </div>
        <slot name="accessory"></slot>
      </div>
    `;
  }

  get #informs(): boolean {
    const isContent = (node: Node): boolean =>
      !(node as Element).slot &&
      node.nodeType !== Node.COMMENT_NODE &&
      (node.nodeType === Node.ELEMENT_NODE || !!plainText(node));
    return !!this.informative || [...this.childNodes].some(isContent);
  }

  protected override renderButtons(): TemplateResult {
    const count = this.querySelectorAll(':scope > [slot=buttons]:not([help])').length;
    if (count > mostButtons) warn(this, `it has ${count} buttons. Use at most ${mostButtons}, or an <aqua-dialog>.`);
    return html`
      <slot name="buttons"></slot>
      ${
        count
          ? nothing
          : html`
              <aqua-button default value="ok">${say(this, 'OK')}</aqua-button>
            `
      }
    `;
  }

  protected override render(): TemplateResult {
    return this.renderLayer(this.titleBar, 'alertdialog', this.message || this.label);
  }
}
