import { LitElement, type TemplateResult, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { focusFirst, tabStops } from '../../behaviors/keyboard/focus.js';
import { reveal } from '../../behaviors/overlays/reveal.js';
import { messageOf } from '../../core/errors.js';
import { emit } from '../../core/events.js';
import { isHtmlElement } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import { findWithin } from '../../core/tree.js';
import { Accessory } from '../accessory/accessory.js';
import { assistantStyles } from './assistant.styles.js';

/**
 * A setup assistant, which leads from Introduction to Conclusion. `show()` resolves with `done` if the user got there.
 *
 * @tag aqua-assistant
 * @slot - The panes, each an element with its title in `data-label`. The first and last have the standard titles.
 * @fires {CustomEvent<{index: number}>} aqua-pane-change - The user went to another pane.
 * @csspart message - Why the user cannot continue.
 */
export class AquaAssistant extends Accessory {
  static override styles = assistantStyles;

  static override properties = { validate: { attribute: false } };
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  /** Asked before a pane is left forward, once its fields are valid. A message keeps the user there. It may be async. */
  declare validate?: (pane: Element, index: number) => string | undefined | Promise<string | undefined>;

  #index = 0;
  #message = '';
  #busy = false;

  constructor() {
    super();
    new Children(this, { subtree: true, attributeFilter: ['data-label', 'hidden'] });
    this.addEventListener('aqua-close', ({ target }) => {
      if (target === this) [this.#index, this.#message] = [0, ''];
      this.requestUpdate();
    });
  }

  /** The pane that shows, counting from 0. */
  get index(): number {
    return Math.min(this.#index, this.#panes.length - 1);
  }

  get #panes(): HTMLElement[] {
    return [...this.children].filter(isHtmlElement).filter((pane) => !pane.hidden);
  }

  #go(index: number): void {
    this.#index = index;
    this.#message = '';
    this.requestUpdate();
    this.flush();
    const pane = this.find('.pane');
    focusFirst([...(pane ? tabStops(pane) : []), this.find('.heading')]);
    emit(this, 'aqua-pane-change', { index });
  }

  async #continue(): Promise<void> {
    const { index } = this;
    const [invalid] = findWithin<HTMLInputElement>(this.find('.pane'), ':invalid:not(form,fieldset)');
    if (invalid) {
      reveal(invalid);
      invalid.reportValidity();
      return;
    }
    if (this.#busy) return;
    this.#busy = true;
    try {
      const pane = this.#panes[index];
      this.#message = (pane && (await this.validate?.(pane, index))) ?? '';
    } catch (error) {
      this.#message = messageOf(error);
    }
    this.#busy = false;
    this.requestUpdate();
    if (this.#message || index !== this.index) return;
    if (index < this.#panes.length - 1) this.#go(index + 1);
    else this.close('done');
  }

  protected override updated(): void {
    this.find<HTMLSlotElement>('slot')?.assign(...this.#panes.slice(this.index, this.index + 1));
  }

  protected override render(): TemplateResult {
    const { index } = this;
    const titles = this.#panes.map(
      (pane, at, { length }) =>
        pane.dataset.label ?? (at ? (at < length - 1 ? '' : say(this, 'Conclusion')) : say(this, 'Introduction')),
    );
    const last = index === titles.length - 1;
    const content = html`
      <div class="assistant">
        <ol>
          ${titles.map(
            (title, at) => html`
              <li aria-current=${at === index ? 'step' : 'false'}>${title}</li>
            `,
          )}
        </ol>
        <div class="heading" id="heading" tabindex="-1">${titles[index]}</div>
        <div class="pane" role="group" aria-labelledby="heading"><slot></slot></div>
        <div part="message" role="alert" .textContent=${this.#message}></div>
        <div class="buttons">
          <aqua-button ?disabled=${index <= 0 || last} @click=${() => this.#go(index - 1)}>
            ${say(this, 'Go Back')}
          </aqua-button>
          <aqua-button default @click=${this.#continue}>${say(this, last ? 'Done' : 'Continue')}</aqua-button>
        </div>
      </div>
    `;
    return this.renderWindow(say(this, 'Setup Assistant'), 'dialog', content, false);
  }
}
