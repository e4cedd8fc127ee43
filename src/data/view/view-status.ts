import { type TemplateResult, html, nothing } from 'lit';
import { boxIn, viewportBox } from '../../core/coordinates.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { setAttribute } from '../../core/tree.js';
import type { ItemView } from './item-view.js';

/** What a view says besides its rows: that it is empty or loading, or why something was not done. */
export class ViewStatus {
  readonly #view: ItemView;
  #remark = '';

  constructor(view: ItemView) {
    this.#view = view;
  }

  /** Whether it is loading, and has nothing to show until then. */
  get isWaiting(): boolean {
    const { rows, outline } = this.#view.model;
    if (!rows.length) return this.#view.host.loading;
    return rows.isPartial && rows.firstItem === undefined && !outline.remote?.hasFailed;
  }

  /** Shows a message at the foot of the view, until the selection changes. */
  remark(message: string): void {
    if (message !== this.#remark) this.#view.host.requestUpdate();
    this.#remark = message;
  }

  render(): TemplateResult {
    const { host, model, editing } = this.#view;
    const message = editing.current?.refusal?.reason || this.#remark;
    return html`
      <div class="status" aria-live="polite">
        <slot name="loading" ?hidden=${!this.isWaiting}>${this.isWaiting ? say(host, 'Loading…') : nothing}</slot>
        <slot name="empty" ?hidden=${this.isWaiting || model.rows.length > 0}></slot>
      </div>
      <div class="message" part="message" role="alert" ?hidden=${!message} .textContent=${message}></div>
    `;
  }

  /** After the rows are drawn. A reason stands below its editor, or above it where there is no room. */
  draw(): void {
    const { host, model, editing, scroller } = this.#view;
    const message = host.find('.field > .message:not([hidden])');
    setAttribute(scroller, 'aria-busy', host.loading || model.outline.remote?.isBusy ? 'true' : null);
    if (!message) return;
    const { x, y, height } = boxIn(scroller, viewportBox(editing.current?.editor.element ?? scroller));
    const lowest = scroller.offsetHeight - message.offsetHeight;
    const top = !editing.current || y + height <= lowest ? y + height : y - message.offsetHeight;
    message.style.left = `${clamp(x, 0, scroller.offsetWidth - message.offsetWidth)}px`;
    message.style.top = `${clamp(top, 0, lowest)}px`;
  }
}
