import type { TemplateResult } from 'lit';
import { Children } from '../../behaviors/children.js';

import { number, text } from '../../core/attributes.js';
import { setAttribute } from '../../core/tree.js';
import { TextControl } from '../text-control/text-control.js';
import { textAreaStyles } from './text-area.styles.js';

/**
 * A field for several lines of text. Its first text is its `value` attribute, or else its content.
 *
 * @tag aqua-text-area
 */
export class AquaTextArea extends TextControl<HTMLTextAreaElement> {
  static override styles = textAreaStyles;

  /** The height, in lines. A CSS height also works. */
  @number(2) rows!: number;
  /** `off` keeps long lines whole. */
  @text() wrap!: string;

  constructor() {
    super('textarea');
    new Children(this, { subtree: true, characterData: true }, () => this.dirty || this.formResetCallback());
  }

  protected override get initialValue(): string {
    return this.getAttribute('value') ?? this.textContent.replace(/^\n/, '');
  }

  protected override attributeChanged(name: string): void {
    if (name === 'rows' || name === 'wrap') setAttribute(this.native, name, this.getAttribute(name));
    super.attributeChanged(name);
  }

  protected override render(): TemplateResult {
    return this.renderField('area');
  }
}
