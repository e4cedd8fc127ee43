import { type TemplateResult, css, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { choice, text } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { ScrollBars } from '../scroll-bars/scroll-bars.js';
import { scrollBarsStyles } from '../scroll-bars/scroll-bars.styles.js';

/**
 * A box with the theme's scroll bars. Wheel, touch and keys scroll it natively.
 *
 * @tag aqua-scroll-view
 * @slot - The content.
 * @slot placard - A placard, before the horizontal bar.
 * @fires {Event} scroll - It has scrolled.
 * @csspart viewport - The element that scrolls.
 * @partsOf ScrollBars
 * @cssproperty --aqua-scroll-arrows - `together` or `apart`, for every bar in a subtree.
 * @cssproperty --aqua-scroll-track-click - `page` or `jump`, for every bar in a subtree.
 */
export class AquaScrollView extends AquaElement {
  static override styles = [
    scrollBarsStyles,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      }
      :host([arrows='together' i]) {
        --aqua-scroll-arrows: together;
      }
      :host([arrows='apart' i]) {
        --aqua-scroll-arrows: apart;
      }
      :host([track-click='jump' i]) {
        --aqua-scroll-track-click: jump;
      }
      :host([track-click='page' i]) {
        --aqua-scroll-track-click: page;
      }
    `,
  ];

  /** Which bars show even with nothing to scroll. */
  @choice('auto', 'vertical', 'horizontal', 'both', 'none') scrollbars!:
    'auto' | 'vertical' | 'horizontal' | 'both' | 'none';
  /** Where the arrows are. Without it, the theme decides. */
  @choice('', 'together', 'apart') arrows!: '' | 'together' | 'apart';
  /** What a click in the track does. Option does the other. */
  @choice('', 'page', 'jump') trackClick!: '' | 'page' | 'jump';
  /** Names it for assistive technology. */
  @text() label!: string;

  readonly #bars = new ScrollBars(this, { always: () => this.scrollbars, focusable: true });

  constructor() {
    super();
    new Children(this, {});
  }

  /** The element that scrolls, for `scrollTop`, `scrollTo()` and the like. Null until it is first in a page. */
  get viewport(): HTMLElement | null {
    return this.#bars.scroller;
  }

  protected override render(): TemplateResult {
    const placard =
      this.querySelector(':scope > [slot=placard]') &&
      html`
        <slot name="placard"></slot>
      `;
    return html`
      <div class="scrolling">
        <div
          class="scroller"
          part="viewport"
          role=${this.label ? 'group' : nothing}
          aria-label=${this.label || nothing}
          @scroll=${() => this.dispatchEvent(new Event('scroll'))}
        >
          <div class="scrolled"><slot></slot></div>
        </div>
        ${this.#bars.render(placard)}
      </div>
    `;
  }
}
