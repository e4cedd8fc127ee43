import type { TemplateResult } from 'lit';
import { fixedType } from '../../behaviors/forms/fixed-type.js';
import { Children } from '../../behaviors/observers/children.js';
import { choice, text } from '../../core/attributes.js';
import { setAttribute } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { count } from '../text-control/count.js';
import { TextControl } from '../text-control/text-control.js';
import { hardWrapped } from './hard-wrap.js';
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
  @count(2) rows!: number;
  /** `off` keeps long lines whole. `hard` sends a line break wherever a line wraps. */
  @text() wrap!: string;
  /** `vertical` shows the scroll bar even with nothing to scroll. */
  @choice('auto', 'vertical', 'horizontal', 'both', 'none') scrollbars!:
    'auto' | 'vertical' | 'horizontal' | 'both' | 'none';

  readonly #bars = new ScrollBars(this, { always: () => this.scrollbars });
  readonly #children = new Children(
    this,
    { subtree: true, characterData: true },
    () => this.dirty || this.formResetCallback(),
  );

  constructor() {
    super(document.createElement('textarea'));
    this.native.className = 'scroller';
  }

  /** Always `textarea`. */
  @fixedType('textarea') type!: string;

  get #texts(): ChildNode[] {
    return [...this.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
  }

  /** The text to begin with, and after a reset: the `value` attribute, or else the content. */
  override get defaultValue(): string {
    const content = this.#texts.map((node) => node.nodeValue).join('');
    // The parser drops a line break after `<textarea>`, but not after our tag.
    return this.getAttribute('value') ?? content.replace(/^\n/, '');
  }

  override set defaultValue(value: string) {
    if (value == null || this.hasAttribute('value') || `${value}`.startsWith('\n')) super.defaultValue = value;
    else {
      for (const node of this.#texts) node.remove();
      this.prepend(`${value}`);
      this.catchUp();
    }
  }

  protected override catchUp(): void {
    this.#children.catchUp();
  }

  protected override get sentText(): string {
    return this.wrap.toLowerCase() === 'hard' ? hardWrapped(this.native) : this.value;
  }

  protected override attributeChanged(name: string): void {
    if (name === 'rows' || name === 'wrap') setAttribute(this.native, name, this.getAttribute(name));
    super.attributeChanged(name);
  }

  protected override render(): TemplateResult {
    return this.renderField('scrolling', this.#bars.render());
  }
}
