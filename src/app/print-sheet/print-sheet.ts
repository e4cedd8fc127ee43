import { type TemplateResult, css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { Children } from '../../behaviors/observers/children.js';
import { choice } from '../../core/attributes.js';
import { messageOf } from '../../core/errors.js';
import { valueFrom } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import { say, sayWith } from '../../core/strings.js';
import { closest } from '../../core/tree.js';
import { alert } from '../../dialogs/ask/ask.js';
import { layerStyles } from '../../dialogs/layer/layer.styles.js';
import { AquaSheet } from '../../dialogs/sheet/sheet.js';
import {
  type PageSetup,
  PrintError,
  type PrintOptions,
  type Printable,
  defaultPageSetup,
  papers,
  printContent,
} from './printing.js';

const paperNames = Object.keys(papers).filter((name): name is PageSetup['paper'] => name in papers);

/** What a print sheet prints, and how. */
export type PrintJob = PrintOptions & { content: Printable | Promise<Printable> };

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
  /** Gives what Print prints: text, a node or a `Blob`, with its title and styles. If that fails, an alert says why. */
  declare content?: () => PrintJob;

  #draft = defaultPageSetup;
  #pane = '';

  constructor() {
    super();
    new Children(this, {});
    this.addEventListener('aqua-open', ({ target }) => target === this && this.#edit(this.pageSetup));
    this.addEventListener('aqua-close', ({ target }) => {
      if (target !== this || this.returnValue !== 'ok') return;
      this.pageSetup = this.#draft;
      if (this.mode === 'print') void this.#print();
    });
  }

  async #print(): Promise<void> {
    // A document takes its sheet away as soon as it has closed.
    const home = closest(this, 'aqua-window');
    let title = isTag(home, 'aqua-window') ? home.label : this.ownerDocument.title;
    try {
      const job = this.content?.();
      if (!job) return;
      title = job.title ?? title;
      const { content } = job;
      await printContent(content instanceof Promise ? await content : content, { ...this.#draft, ...job });
    } catch (error) {
      const speaker = home ?? this;
      const informative = error instanceof PrintError ? say(speaker, error.phrase) : messageOf(error);
      const window = home?.checkVisibility() ? home : undefined;
      await alert(sayWith(speaker, '“{0}” could not be printed.', title), { window, informative, kind: 'stop' });
    }
  }

  #edit(change: Partial<PageSetup>): void {
    this.#draft = { ...this.#draft, ...change };
    this.requestUpdate();
  }

  #choosePane(event: Event): void {
    this.#pane = valueFrom(event);
    this.requestUpdate();
  }

  protected override renderContent(): TemplateResult {
    const { paper, landscape, scale } = this.#draft;
    const panes = [...new Set([...this.children].map(({ slot }) => slot).filter((name) => name && name !== 'buttons'))];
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
          @change=${(event: Event) => this.#edit({ paper: paperNames.find((name) => name === valueFrom(event)) ?? paper })}
        >
          ${paperNames.map(
            (name) => html`
              <aqua-option>${name}</aqua-option>
            `,
          )}
        </aqua-popup-button>
        <aqua-radio-group
          horizontal
          label=${say(this, 'Orientation:')}
          .value=${live(String(landscape))}
          @change=${(event: Event) => this.#edit({ landscape: valueFrom(event) === 'true' })}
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
          @change=${(event: Event) => this.#edit({ scale: +valueFrom(event) || scale })}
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
