import { type CSSResult, type CSSResultGroup, unsafeCSS } from 'lit';
import { choice } from '../core/attributes.js';
import { BaseElement } from '../core/base-element.js';
import { elementStyles } from './element.styles.js';
import { adoptAround } from './page-styles.js';
import { tokens } from './tokens.js';

/** The base of every element: it brings the themes along. */
export class AquaElement extends BaseElement {
  /** `small` or `regular`. Without it, the nearest `data-aqua-size` decides. */
  @choice('', 'regular', 'small') size!: '' | 'regular' | 'small';

  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResult[] {
    // One sheet is quicker to adopt, and to match against, than several.
    return [unsafeCSS(super.finalizeStyles([elementStyles, styles ?? []]).join(''))];
  }

  override connectedCallback(): void {
    adoptAround(this, tokens);
    super.connectedCallback();
  }
}
