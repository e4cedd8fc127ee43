import { type TemplateResult, html } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { bubbling, emit } from '../../core/events.js';

/** Tells the user, in place, why something that they gave a control was not taken. */
export class Refusal {
  readonly #host: BaseElement;
  #message = '';

  constructor(host: BaseElement) {
    this.#host = host;
  }

  refuse(message: string): void {
    this.#message = message;
    this.#host.requestUpdate();
    emit(this.#host, 'aqua-refuse', { message }, bubbling);
  }

  clear(): void {
    this.#message = '';
    this.#host.requestUpdate();
  }

  render(): TemplateResult {
    return html`
      <span class="message" part="message" role="alert" .textContent=${this.#message}></span>
    `;
  }
}
