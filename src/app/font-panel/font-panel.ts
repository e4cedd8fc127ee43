import { type TemplateResult, html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { warn } from '../../core/errors.js';
import { emitEdit } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import { Accessory } from '../accessory/accessory.js';
import { fontPanelStyles } from './font-panel.styles.js';

const generic = ['sans-serif', 'serif', 'monospace', 'cursive', 'system-ui'];
const sizes = ['9', '10', '11', '12', '13', '14', '18', '24', '36', '48', '72'];
const typefaces = ['Regular', 'Italic', 'Bold', 'Bold Italic'] as const;
/** A typeface's place in that list is the sum of these. */
const [italicBit, boldBit] = [1, 2];
const leastBoldWeight = 600;

/**
 * The Fonts window: a family, a typeface and a size.
 *
 * @tag aqua-font-panel
 * @fires {Event} input - The user chose another font.
 * @fires {Event} change - The user chose another font.
 */
export class AquaFontPanel extends Accessory {
  static override styles = fontPanelStyles;

  static override properties = { value: { noAccessor: true }, families: { attribute: false } };

  /** The families to offer. A page cannot list those that are installed, so it starts with the generic ones. */
  families: string[] = generic;

  #font = { family: 'sans-serif', typeface: 0, size: 13 };

  /**
   * The font, as a CSS `font` value.
   * @attr value
   */
  get value(): string {
    const { family, typeface, size } = this.#font;
    const style = `${typeface & italicBit ? 'italic ' : ''}${typeface & boldBit ? 'bold ' : ''}`;
    return `${style}${size}px ${generic.includes(family) ? family : JSON.stringify(family)}`;
  }

  set value(value: string) {
    const { style } = document.createElement('i');
    style.font = value;
    const bold = style.fontWeight === 'bold' || +style.fontWeight >= leastBoldWeight;
    const family = /^"(.*?)"|^[^,]+/.exec(style.fontFamily);
    if (!family || !style.fontSize.endsWith('px'))
      warn(this, `value="${value}" is not valid. Use a CSS font such as "bold 13px serif".`);
    else
      this.#font = {
        family: family[1] ?? family[0],
        size: parseFloat(style.fontSize),
        typeface: (style.fontStyle === 'italic' ? italicBit : 0) + (bold ? boldBit : 0),
      };
    this.requestUpdate();
  }

  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name === 'value') this.value = this.getAttribute(name) ?? '13px sans-serif';
  }

  #choose(key: 'family' | 'typeface' | 'size'): (event: Event) => void {
    return ({ target: field }) => {
      if (!isTag(field, 'aqua-list', 'aqua-text-field') || !field.reportValidity()) return;
      if (field.value) this.#font = { ...this.#font, [key]: key === 'family' ? field.value : +field.value };
      this.requestUpdate();
      if (field.value) emitEdit(this);
    };
  }

  protected override render(): TemplateResult {
    const { family, typeface, size } = this.#font;
    const names = typefaces.map((name) => say(this, name));
    const content = html`
      <div class="sample" aria-hidden="true" .style=${`font:${this.value}`}>${family}</div>
      <div class="lists" @input=${(event: Event) => event.stopPropagation()}>
        <label for="family">${say(this, 'Family')}</label>
        <label for="typeface">${say(this, 'Typeface')}</label>
        <label for="size">${say(this, 'Size')}</label>
        <aqua-list
          id="family"
          class="wide"
          .items=${guard([this.families], () => this.families)}
          .value=${live(family)}
          @change=${this.#choose('family')}
        ></aqua-list>
        <aqua-list
          id="typeface"
          class="wide"
          .items=${guard(names, () => names.map((label, value) => ({ label, value })))}
          .value=${live(String(typeface))}
          @change=${this.#choose('typeface')}
        ></aqua-list>
        <aqua-text-field
          id="size"
          type="number"
          min="1"
          max="999"
          step="any"
          .value=${String(size)}
          @change=${this.#choose('size')}
        ></aqua-text-field>
        <aqua-list
          aria-label=${say(this, 'Size')}
          .items=${guard([], () => sizes)}
          .value=${live(String(size))}
          @change=${this.#choose('size')}
        ></aqua-list>
      </div>
    `;
    return this.renderWindow(say(this, 'Fonts'), 'utility', content);
  }
}
