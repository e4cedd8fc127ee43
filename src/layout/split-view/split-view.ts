import { type TemplateResult, html } from 'lit';
import { Resizing } from '../../behaviors/observers/resizing.js';
import { resizer } from '../../behaviors/pointer/resizer.js';
import { flag, number, text } from '../../core/attributes.js';
import { emit } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { splitViewStyles } from './split-view.styles.js';

/**
 * Two panes with a splitter bar between them.
 *
 * @tag aqua-split-view
 * @slot start - The first pane.
 * @slot end - The second pane.
 * @fires {CustomEvent<{position: number}>} aqua-resize - The user moved the splitter bar.
 * @csspart splitter - The bar.
 */
export class AquaSplitView extends AquaElement {
  static override styles = splitViewStyles;

  /** Puts one pane above the other. */
  @flag() vertical!: boolean;
  /** The first pane's size in px. Without it, half. */
  @number() position!: number | undefined;
  /** The least size of either pane, in px. */
  @number(40) minExtent!: number;
  /** Names the splitter bar for assistive technology. */
  @text() label!: string;

  constructor() {
    super();
    new Resizing(this, () => this.#describe(), '.start');
  }

  #sizeOf(pane: string): number {
    return this.find(pane)?.[this.vertical ? 'offsetHeight' : 'offsetWidth'] ?? 0;
  }

  get #room(): number {
    return this.#sizeOf('.start') + this.#sizeOf('.end');
  }

  #describe(): void {
    (this.find('[role=separator]') as Element).ariaValueNow = String(
      Math.round((100 * this.#sizeOf('.start')) / this.#room) || 0,
    );
  }

  readonly #resize = resizer({
    get: () => this.#sizeOf('.start'),
    set: (size) => (this.position = Math.round(clamp(size, this.minExtent, this.#room - this.minExtent))),
    growth: ({ x, y }) => (this.vertical ? y : isRtl(this) ? -x : x),
    done: () => emit(this, 'aqua-resize', { position: this.position }),
  });

  protected override updated(): void {
    const { style } = this.find('.split') as HTMLElement;
    style.setProperty('--_position', this.position === undefined ? '1fr' : `${this.position}px`);
    style.setProperty('--_least', `${this.minExtent}px`);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="split">
        <div class="start"><slot name="start"></slot></div>
        <div
          part="splitter"
          role="separator"
          tabindex="0"
          aria-valuenow="50"
          aria-orientation=${this.vertical ? 'horizontal' : 'vertical'}
          aria-label=${this.label || say(this, 'Resize')}
          @pointerdown=${this.#resize}
          @keydown=${this.#resize}
        ></div>
        <div class="end"><slot name="end"></slot></div>
      </div>
    `;
  }
}
