import { type TemplateResult, html, nothing } from 'lit';
import { boxIn, viewportBox } from '../../core/coordinates.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { setAttribute } from '../../core/tree.js';
import type { ItemView } from './item-view.js';

/** Between a message and its editor, or the frame. */
const gap = 3;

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
    return rows.gapEnd(0) === rows.length && !outline.remote?.hasFailed;
  }

  /** Shows a message at the foot of the view, until the selection changes. */
  remark(message: string): void {
    if (message !== this.#remark) this.#view.host.requestUpdate();
    this.#remark = message;
  }

  render(): TemplateResult {
    const { host, model, editing } = this.#view;
    const message = editing.current?.refusal?.reason || this.#remark;
    const loading = (): TemplateResult => html`
      <slot name="loading">${say(host, 'Loading…')}</slot>
    `;
    const empty = html`
      <slot name="empty"></slot>
    `;
    const note = html`
      <div class="message" part="message" role="alert" .textContent=${message}></div>
    `;
    return html`
      <div class="status" aria-live="polite">${this.isWaiting ? loading() : model.rows.length ? nothing : empty}</div>
      ${message ? note : nothing}
    `;
  }

  /** After the rows are drawn. A reason stands below its editor, or above it where there is no room. */
  draw(): void {
    const { host, model, editing, scroller } = this.#view;
    setAttribute(scroller, 'aria-busy', host.loading || model.outline.remote?.isBusy ? 'true' : null);
    const editor = editing.current?.refusal?.reason && editing.current.editor.element;
    const message = (editor || this.#remark) && host.find('.field > .message');
    if (!message) return;
    const room = {
      width: scroller.offsetWidth - message.offsetWidth,
      height: scroller.offsetHeight - message.offsetHeight,
    };
    const { x, y, height } = editor ? boxIn(scroller, viewportBox(editor)) : { x: 0, y: room.height, height: -2 * gap };
    const top = y + height + gap <= room.height ? y + height + gap : y - message.offsetHeight - gap;
    message.style.left = `${clamp(x, gap, room.width - gap)}px`;
    message.style.top = `${clamp(top, 0, room.height)}px`;
  }
}
