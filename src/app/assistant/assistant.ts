import { LitElement, type TemplateResult, css, html } from 'lit';
import { Children } from '../../behaviors/children.js';
import { focusFirst, tabStops } from '../../behaviors/focus.js';
import { reveal } from '../../behaviors/reveal.js';
import { emit } from '../../core/events.js';
import { say } from '../../core/strings.js';
import { findWithin } from '../../core/tree.js';
import { accentRamp } from '../../themes/accent-ramp.js';
import { gel, ink, tint } from '../../themes/gel.js';
import { pixels } from '../../themes/pixels.js';
import { Accessory, accessoryStyles } from '../accessory/accessory.js';

/**
 * A setup assistant, which leads from Introduction to Conclusion. `show()` resolves with `done` if the user got there.
 *
 * @tag aqua-assistant
 * @slot - The panes, each an element with its title in `data-label`. The first and last have the standard titles.
 * @fires {CustomEvent<{index: number}>} aqua-pane-change - The user went to another pane.
 * @csspart message - Why the user cannot continue.
 */
export class AquaAssistant extends Accessory {
  static override styles = [
    accessoryStyles,
    accentRamp,
    css`
      aqua-window {
        --aqua-window-padding: 0;
      }
      .assistant {
        display: grid;
        grid-template: auto minmax(min(331px, 100vh - 200px), auto) auto auto / auto minmax(0, 418px);
        padding: 11px 21px 17px 14px;
      }
      ol {
        grid-row: 1 / -1;
        min-width: 167px;
        margin: 23px 0 0;
        padding: 0;
        padding-inline-end: 12px;
        line-height: 22px;
        @media (max-width: 640px) {
          min-width: 0;
        }
        @media (max-width: 480px) {
          display: none;
        }
      }
      li {
        display: flex;
        align-items: center;
        gap: 2px;
        &::before {
          content: '';
          width: 9px;
          height: 9px;
          border-radius: 50%;
          background: ${gel('0 d8e6f8, 1 acc7ed, 2 3a77d4, 3 2a6ace, 7 c7d9f2, 8 213b5e')};
          box-shadow:
            inset 0 0 1px 0.5px #000b,
            0 1px 1px #0006;
        }
      }
      [aria-current='step'] ~ li {
        color: var(--aqua-text-inactive);
        &::before {
          background: ${ink('b0b0b0')};
          box-shadow: none;
        }
      }
      @media (forced-colors: active) {
        li::before {
          border: 1px solid;
        }
        [aria-current='step']::before {
          border-width: 5px;
        }
      }
      .assistant > :not(ol) {
        grid-column: 2;
      }
      .heading {
        padding: 2px 1px 8px;
        font: var(--aqua-font-system-emphasized);
        font-size: 14px;
        outline: 0;
      }
      .pane {
        width: 418px;
        max-width: 100%;
        padding: 8px 11px;
        border: 1px solid ${ink('808080')};
        background: ${tint('ffffff', 0.6)};
      }
      [part='message']:not(:empty) {
        padding-top: 12px;
      }
      .buttons {
        display: flex;
        justify-content: end;
        gap: 12px;
        padding-top: 12px;
      }
      aqua-button {
        min-width: 87px;
      }
      @container style(--aqua-material: bevel) {
        .assistant {
          grid-template: auto minmax(206px, auto) auto auto / 0 minmax(0, 506px);
          padding: 0;
        }
        ol {
          display: none;
        }
        .heading {
          padding: 16px 14px;
          border-bottom: 1px solid #555;
          background:
            ${pixels('a~ af~ *af.~ ad.~')},
            linear-gradient(90deg, #aaa 10%, var(--_accent-2, var(--aqua-accent-2)) 55%) bottom / 100% 1px no-repeat,
            linear-gradient(90deg, #ddd 28%, var(--_accent-1, var(--aqua-accent-1)) 48%);
          font: var(--aqua-font-system);
        }
        .pane {
          width: 506px;
          padding: 14px;
          border-width: 0 0 1px;
          border-color: #777;
          background: var(--aqua-pane-background);
        }
        .buttons,
        [part='message']:not(:empty) {
          padding: 11px 12px 12px;
        }
        .buttons {
          background: ${pixels('af~ *afd~ ada~ 7~')};
        }
        aqua-button {
          min-width: 90px;
        }
      }
    `,
  ];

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
    this.addEventListener('aqua-close', ({ target }) => target === this && (this.#index = 0));
  }

  /** The pane that shows, counting from 0. */
  get index(): number {
    return Math.min(this.#index, this.#panes.length - 1);
  }

  get #panes(): HTMLElement[] {
    return ([...this.children] as HTMLElement[]).filter((pane) => !pane.hidden);
  }

  #go(index: number): void {
    this.#index = index;
    this.#message = '';
    this.requestUpdate();
    this.flush();
    focusFirst([...tabStops(this.find('.pane') as Element), this.find('.heading')]);
    emit(this, 'aqua-pane-change', { index });
  }

  async #continue(): Promise<void> {
    const { index } = this;
    const [invalid] = findWithin<HTMLInputElement>(this.find('.pane'), ':invalid:not(form,fieldset)');
    if (invalid) return (reveal(invalid), void invalid.reportValidity());
    if (this.#busy) return;
    this.#busy = true;
    try {
      this.#message = (await this.validate?.(this.#panes[index] as Element, index)) ?? '';
    } catch (error) {
      this.#message = String((error as Error | null)?.message ?? error);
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
      (pane, at) =>
        pane.dataset.label ??
        (at ? (pane.nextElementSibling ? '' : say(this, 'Conclusion')) : say(this, 'Introduction')),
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
