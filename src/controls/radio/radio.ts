import { type TemplateResult, html, nothing } from 'lit';
import { interactive } from '../toggle/interactive.js';
import { Naming } from '../../behaviors/forms/naming.js';
import { trackPress } from '../../behaviors/pointer/press.js';
import { flag, isOn, text } from '../../core/attributes.js';
import { consume } from '../../core/events.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { ChoiceGroup } from '../choice-group/choice-group.js';
import { radioStyles } from './radio.styles.js';

/**
 * One button of an `aqua-radio-group`.
 *
 * @tag aqua-radio
 * @slot - The label. Without content, `label` shows.
 * @csspart box - The circle.
 * @csspart label - The label.
 * @cssstate pressed - The pointer is holding it down.
 */
export class AquaRadio extends AquaElement {
  static override styles = radioStyles;
  static override properties = { checked: { attribute: false, noAccessor: true } };

  /** The group's value while this is on. Without it, `on`. */
  @text() value!: string;
  /** The label, if it has no content. */
  @text() label!: string;
  /** It is on to begin with, and after a reset. */
  @flag('checked') defaultChecked!: boolean;
  /** Shows the mixed state, until the user chooses. */
  @flag() indeterminate!: boolean;
  /** Dims it. */
  @flag() disabled!: boolean;

  /** A `checked` that was set before it had a group. @internal */
  wanted?: boolean;

  constructor() {
    super();
    new Naming(this, '[role=radio]');
    this.addEventListener(
      'click',
      (event) => this.#isMine(event) && (this.#off ? consume(event) : this.#group?.pick(this, event)),
      true,
    );
  }

  get #group(): ChoiceGroup | null {
    return this.closest<ChoiceGroup>('aqua-radio-group:defined');
  }

  /** False for an event of a field or link in the label. */
  #isMine(event: Event): boolean {
    const path = event.composedPath() as Element[];
    return !path.slice(0, path.indexOf(this)).some((node) => node.matches?.(interactive));
  }

  get #off(): boolean {
    return this.disabled || !!this.#group?.isDisabled;
  }

  /** Whether it is on. */
  get checked(): boolean {
    return this.#group?.isOn(this) ?? this.wanted ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    const group = this.#group;
    const on = isOn(checked);
    this.wanted = group ? undefined : on;
    if (on || group?.chosen === this) group?.select(on ? this : undefined);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    this.requestUpdate();
    super.connectedCallback();
  }

  override focus(options?: FocusOptions): void {
    this.flush();
    this.find('[role=radio]')?.focus(options);
  }

  #onPointerDown(event: PointerEvent): void {
    trackPress(event, (pressed) => this.setState('pressed', pressed && !this.#off));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== ' ' || !this.#isMine(event)) return;
    event.preventDefault();
    this.click();
  }

  protected override render(): TemplateResult {
    const group = this.#group;
    const off = this.#off;
    const checked = group ? group.chosen === this : this.checked;
    const state = this.indeterminate ? 'on mixed' : checked ? 'on' : '';
    return html`
      <div
        class="toggle text ${state} ${off ? 'off' : ''}"
        role="radio"
        tabindex=${off ? nothing : !group || group.tabStop === this ? 0 : -1}
        aria-checked=${checked}
        aria-disabled=${off || nothing}
        @pointerdown=${this.#onPointerDown}
        @keydown=${this.#onKeyDown}
      >
        <span class="box" part="box"></span>
        <span class="label" part="label"><slot>${this.label}</slot></span>
      </div>
    `;
  }
}
