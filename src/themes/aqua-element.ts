import { type CSSResultGroup, unsafeCSS } from 'lit';
import { choice } from '../core/attributes.js';
import { BaseElement } from '../core/base-element.js';
import { isWebKit } from '../core/engine.js';
import { restyleRule } from '../core/restyle.js';
import { elementStyles } from './element.styles.js';
import { type PageStyle, adoptAround } from './page-styles.js';
import { tokens } from './tokens.js';

/** The base of every element: it brings the themes along. */
export class AquaElement extends BaseElement {
  /** @internal */
  static pageStyles: PageStyle[];

  /** `small` or `regular`. Without it, the nearest `data-aqua-size` decides. */
  @choice('', 'regular', 'small') size!: '' | 'regular' | 'small';

  protected static override finalizeStyles(styles?: CSSResultGroup): PageStyle[] {
    const all = super.finalizeStyles([tokens, isWebKit ? restyleRule : [], elementStyles, styles ?? []]) as PageStyle[];
    this.pageStyles = all.filter((style) => style.forPage);
    // One sheet is quicker to adopt, and to match against, than several.
    return [unsafeCSS(all.filter((style) => !style.forPage).join(''))];
  }

  override connectedCallback(): void {
    for (const style of (this.constructor as typeof AquaElement).pageStyles) adoptAround(this, style);
    super.connectedCallback();
  }
}
