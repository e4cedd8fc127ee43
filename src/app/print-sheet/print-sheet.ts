import { type TemplateResult, css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { Children } from '../../behaviors/observers/children.js';
import { choice } from '../../core/attributes.js';
import { say } from '../../core/strings.js';
import { layerStyles } from '../../dialogs/layer/layer.styles.js';
import { AquaSheet } from '../../dialogs/sheet/sheet.js';
import { type PageSetup, type PrintOptions, defaultPageSetup, papers, printContent } from './printing.js';

/**
 * The Page Setup and Print sheets. `show()` resolves with `ok`, or an empty string for Cancel. Copies and page ranges
 * are asked for by the browser's own dialog, which Print leads to.
 *
 * @tag aqua-print-sheet
 * @slot - A child with a `slot` is a pane of the application's, and the slot's name is its title.
 */
export class AquaPrintSheet extends AquaSheet {
  static override styles = [
    layerStyles,
    css`
      .frame {
        width: 380px;
      }
      aqua-separator {
        margin: 12px 0;
      }
    `,
  ];

  static override properties = { pageSetup: { attribute: false }, content: { attribute: false } };

  /** Which of the two sheets it is. */
  @choice('print', 'page-setup') mode!: 'print' | 'page-setup';

  /** The paper, orientation and scale. It changes only when the user accepts. */
  pageSetup: PageSetup = defaultPageSetup;
  /** Gives what Print prints: text or a node, with its title and styles. */
  declare content?: () => PrintOptions & { content: string | Node };

  #draft = defaultPageSetup;
  #pane = '';

  constructor() {
    super();
    new Children(this, {});
    this.addEventListener('aqua-open', ({ target }) => {
      if (target !== this) return;
      // After `showModal()`, an earlier OK would outlast a closing without a value.
      this.returnValue = '';
      this.#edit(this.pageSetup);
    });
    this.addEventListener('aqua-close', ({ target }) => {
      if (target !== this || this.returnValue !== 'ok') return;
      this.pageSetup = this.#draft;
      const job = this.mode === 'print' && this.content?.();
      if (job) void printContent(job.content, { ...this.#draft, ...job });
    });
  }

  #edit(change: Partial<PageSetup>): void {
    this.#draft = { ...this.#draft, ...change };
    this.requestUpdate();
  }

  #choosePane({ target }: Event): void {
    this.#pane = (target as HTMLSelectElement).value;
    this.requestUpdate();
  }

  protected override renderContent(): TemplateResult {
    const { paper, landscape, scale } = this.#draft;
    const panes = [...new Set([...this.children].map(({ slot }) => slot).filter((name) => name && name !== 'buttons'))];
    const field = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;
    return html`
      <aqua-popup-button label=${say(this, 'Settings:')} @change=${this.#choosePane}>
        <aqua-option value="">${say(this, 'Page Attributes')}</aqua-option>
        ${panes.map(
          (name) => html`
            <aqua-option>${name}</aqua-option>
          `,
        )}
      </aqua-popup-button>
      <aqua-separator></aqua-separator>
      <aqua-form-grid ?hidden=${!!this.#pane}>
        <aqua-popup-button
          id="paper"
          label=${say(this, 'Paper size:')}
          .value=${live(paper)}
          @change=${(event: Event) => this.#edit({ paper: field(event).value as 'A4' })}
        >
          ${Object.keys(papers).map(
            (name) => html`
              <aqua-option>${name}</aqua-option>
            `,
          )}
        </aqua-popup-button>
        <aqua-radio-group
          horizontal
          label=${say(this, 'Orientation:')}
          .value=${live(String(landscape))}
          @change=${(event: Event) => this.#edit({ landscape: field(event).value === 'true' })}
        >
          <aqua-radio value="false">${say(this, 'Portrait')}</aqua-radio>
          <aqua-radio value="true">${say(this, 'Landscape')}</aqua-radio>
        </aqua-radio-group>
        <aqua-text-field
          type="number"
          required
          min="10"
          max="400"
          cols="4"
          label=${say(this, 'Scale (%):')}
          .value=${String(scale)}
          @change=${(event: Event) => this.#edit({ scale: field(event).valueAsNumber || scale })}
        ></aqua-text-field>
      </aqua-form-grid>
      ${panes.map(
        (name) => html`
          <slot name=${name} ?hidden=${name !== this.#pane}></slot>
        `,
      )}
    `;
  }

  protected override renderButtons(): TemplateResult {
    return html`
      <aqua-button cancel>${say(this, 'Cancel')}</aqua-button>
      <aqua-button default value="ok">${say(this, this.mode === 'print' ? 'Print' : 'OK')}</aqua-button>
    `;
  }

  protected override render(): TemplateResult {
    return this.renderLayer(
      undefined,
      'dialog',
      this.label || say(this, this.mode === 'print' ? 'Print' : 'Page Setup…').replace('…', ''),
    );
  }
}
