import { type ReactiveController, type TemplateResult, css, html } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { listen, originOf } from '../../core/events.js';
import { closest, contains, setAttribute, windowOf } from '../../core/tree.js';
import { hasFocusWithin } from '../keyboard/focus.js';

export interface Concealer {
  concealed(): boolean;
  /** Whether the user could not open it either. */
  locked(): boolean;
  /** Shows the content at once, because the user is being taken there. */
  found(): void;
  /** A link to the host itself opens it too. */
  opensAsTarget?: boolean;
}

export const findableStyles = css`
  .findable {
    display: contents;
  }
  .findable[hidden='until-found'] {
    display: revert !important;
  }
`;

/** Hides content so that a link, find-in-page or a failed validation can still lead into it. */
export class Findable implements ReactiveController {
  readonly #host: BaseElement;
  readonly #concealer: Concealer;
  /** The content is laid out until the next frame, in case the browser wants to focus an invalid field in it. */
  #onTrial = false;
  #stopListening?: () => void;

  constructor(host: BaseElement, concealer: Concealer) {
    this.#host = host;
    this.#concealer = concealer;
    host.addController(this);
  }

  get #findable(): boolean {
    return this.#concealer.concealed() && !this.#concealer.locked();
  }

  // `beforematch` misses a target that was there before the host was defined, and Safari has it only from 26.2.
  hostConnected(): void {
    const view = windowOf(this.#host);
    const follow = (): void => this.#followAddress();
    if (view.location.hash && !this.#stopListening) setTimeout(follow);
    this.#stopListening = listen(view, {
      load: follow,
      hashchange: follow,
      // A link to the present address changes no hash.
      click: (event) => {
        const href = closest<HTMLAnchorElement>(originOf(event), 'a')?.href;
        if (href === view.location.href && !event.defaultPrevented) follow();
      },
    });
  }

  hostDisconnected(): void {
    this.#stopListening?.();
  }

  hostUpdated(): void {
    const content = this.#host.find('.findable');
    const shown = this.#onTrial || !this.#concealer.concealed();
    if (content) setAttribute(content, 'hidden', shown ? null : this.#findable ? 'until-found' : '');
  }

  #followAddress(): void {
    const host = this.#host;
    const target = this.#findable ? host.ownerDocument.querySelector(':target') : null;
    if (!contains(host, target) || (target === host && !this.#concealer.opensAsTarget)) return;
    this.#concealer.found();
    target?.scrollIntoView();
  }

  readonly #onMatch = (): void => {
    if (this.#findable) this.#concealer.found();
  };

  // `invalid` also comes from a silent `checkValidity()`, and for every field. Only the focus shows which is reported.
  readonly #onInvalid = {
    capture: true,
    handleEvent: (): void => {
      if (this.#onTrial || !this.#findable) return;
      this.#onTrial = true;
      this.hostUpdated();
      // WebKit would otherwise still take the field for hidden.
      this.#host.getBoundingClientRect();
      windowOf(this.#host).requestAnimationFrame(this.#endTrial);
    },
  };

  readonly #endTrial = (): void => {
    if (!this.#onTrial) return;
    const content = this.#host.find('.findable');
    if (content && hasFocusWithin(content)) this.#onMatch();
    this.#onTrial = false;
    this.hostUpdated();
  };

  render(content: unknown): TemplateResult {
    return html`
      <div class="findable" @beforematch=${this.#onMatch} @invalid=${this.#onInvalid} @focusin=${this.#endTrial}>
        ${content}
      </div>
    `;
  }
}
