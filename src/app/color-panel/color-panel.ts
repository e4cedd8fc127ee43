import { type TemplateResult, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { startDrag } from '../../behaviors/pointer/drag.js';
import { warn } from '../../core/errors.js';
import { emitChange, emitInput, valueFrom } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import { say, sayWith } from '../../core/strings.js';
import { Accessory } from '../accessory/accessory.js';
import { colorPanelStyles } from './color-panel.styles.js';
import { type Hsb, channelsOf, fromHsb, hexOf, readColor, toHsb } from './colors.js';

/**
 * The Colors window: a wheel, sliders for red, green and blue, and a field for any CSS colour.
 *
 * @tag aqua-color-panel
 * @fires {Event} input - The user is changing the colour.
 * @fires {Event} change - The user has changed it.
 * @csspart wheel - The colour wheel.
 */
export class AquaColorPanel extends Accessory {
  static override styles = colorPanelStyles;

  static override properties = { value: { noAccessor: true } };

  /** Kept beside the value, which loses the hue of a gray. */
  #hsb: Hsb = [0, 0, 0];
  #value = '#000000';

  /**
   * The colour, as `#rrggbb`. It can be set to any CSS colour.
   * @attr value
   */
  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    const hex = readColor(String(value));
    if (!hex) warn(this, `value="${value}" is not valid. Use a CSS colour such as #3875d7.`);
    else if (hex !== this.#value) this.#hsb = toHsb((this.#value = hex));
    this.requestUpdate();
  }

  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name === 'value') this.value = this.getAttribute(name) ?? '#000';
  }

  #edit(colour: string | Hsb): void {
    if (typeof colour === 'string') this.value = colour;
    else this.#value = fromHsb((this.#hsb = colour));
    this.requestUpdate();
    emitInput(this);
  }

  #onWheel(press: PointerEvent): void {
    const { x, y, width } = (press.currentTarget as Element).getBoundingClientRect();
    const before = this.#hsb;
    const follow = (event: PointerEvent): void => {
      const [across, up] = [event.x - x - width / 2, y + width / 2 - event.y];
      this.#edit([
        ((Math.atan2(up, across) * 180) / Math.PI + 360) % 360,
        Math.min(1, Math.hypot(across, up) / (width / 2)),
        before[2] || 1,
      ]);
    };
    if (!press.button)
      startDrag(press, {
        begin: follow,
        move: (_, event) => follow(event),
        end: (cancelled) => (cancelled ? this.#edit(before) : emitChange(this)),
      });
  }

  #onTyped({ target: field }: Event): void {
    if (!isTag(field, 'aqua-text-field')) return;
    const hex = readColor(field.value);
    field.setCustomValidity(hex ? '' : sayWith(this, '“{0}” is not a color. Write it like #3875d7.', field.value));
    if (!hex) return void field.reportValidity();
    this.#edit(hex);
    emitChange(this);
  }

  protected override render(): TemplateResult {
    const [hue, saturation, brightness] = this.#hsb;
    const channels = channelsOf(this.#value);
    const amount = (event: Event): number => +valueFrom(event);
    const done = (): void => emitChange(this);
    // Each theme shows one of the two.
    const brightnessSlider = (vertical: boolean): TemplateResult => html`
      <aqua-slider
        ?vertical=${vertical}
        tracking="live"
        aria-label=${say(this, 'Brightness')}
        .value=${live(String(Math.round(brightness * 100)))}
        @input=${(event: Event) => this.#edit([hue, saturation, amount(event) / 100])}
        @change=${done}
      ></aqua-slider>
    `;
    const content = html`
      <div
        class="picker"
        .style=${`--_color:${this.#value};--_hue:${-hue}deg;--_saturation:${saturation};--_dark:${1 - brightness}`}
        @input=${(event: Event) => event.stopPropagation()}
      >
        <div class="sample"></div>
        <div class="top">
          <div class="wheel" part="wheel" @pointerdown=${this.#onWheel}>
            ${[0, 60, 120, 180, 240, 300].map(
              (angle) => html`
                <span aria-hidden="true" .style=${`--_hue:${-angle}deg`}>${angle}°</span>
              `,
            )}
          </div>
          ${brightnessSlider(true)}${brightnessSlider(false)}
        </div>
        <aqua-form-grid>
          ${(['Red', 'Green', 'Blue'] as const).map(
            (name, index) => html`
              <aqua-slider
                max="255"
                tracking="live"
                label=${say(this, name)}
                .value=${live(String(channels[index]))}
                @input=${(event: Event) => this.#edit(hexOf(channels.with(index, amount(event))))}
                @change=${done}
              ></aqua-slider>
            `,
          )}
          <aqua-text-field
            cols="10"
            spellcheck="false"
            label=${say(this, 'Color')}
            .value=${this.#value}
            @change=${this.#onTyped}
          ></aqua-text-field>
        </aqua-form-grid>
      </div>
    `;
    return this.renderWindow(say(this, 'Colors'), 'utility', content);
  }
}
