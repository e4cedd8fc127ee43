import type { TemplateResult } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { choice, number, text } from '../../core/attributes.js';
import { setAttribute } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { TextControl } from '../text-control/text-control.js';
import { textAreaStyles } from './text-area.styles.js';

/**
 * A field for several lines of text. Its first text is its `value` attribute, or else its content.
 *
 * @tag aqua-text-area
 * @partsOf ScrollBars
 */
export class AquaTextArea extends TextControl<HTMLTextAreaElement> {
  static override styles = textAreaStyles;

  /** The height, in lines. A CSS height also works. */
  @number(2) rows!: number;
  /** `off` keeps long lines whole. */
  @text() wrap!: string;
  /** `vertical` shows the scroll bar even with nothing to scroll. */
  @choice('auto', 'vertical', 'horizontal', 'both', 'none') scrollbars!:
    'auto' | 'vertical' | 'horizontal' | 'both' | 'none';

  readonly #bars = new ScrollBars(this, { always: () => this.scrollbars });

  constructor() {
    super('textarea');
    this.native.className = 'scroller';
    new Children(this, { subtree: true, characterData: true }, () => this.dirty || this.formResetCallback());
  }

  protected override get initialValue(): string {
    const texts = [...this.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
    return (
      this.getAttribute('value') ??
      texts
        .map((node) => node.nodeValue)
        .join('')
        .replace(/^\n/, '')
    );
  }

  protected override attributeChanged(name: string): void {
    if (name === 'rows' || name === 'wrap') setAttribute(this.native, name, this.getAttribute(name));
    super.attributeChanged(name);
  }

  protected override render(): TemplateResult {
    return this.renderField('scrolling', this.#bars.render());
  }
}
