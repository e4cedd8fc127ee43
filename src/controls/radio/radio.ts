import { type TemplateResult, html, nothing } from 'lit';
import { fixedType } from '../../behaviors/forms/fixed-type.js';
import { type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { rove } from '../../behaviors/keyboard/roving.js';
import { trackPress } from '../../behaviors/pointer/press.js';
import { consume, emitEdit } from '../../core/events.js';
import { isElement } from '../../core/nodes.js';
import { isReachable } from '../../core/tree.js';
import { GroupMember } from '../toggle/group-member.js';
import { interactive } from '../toggle/interactive.js';
import { type Standing, isUsable, namedRadios, namesakesOf, settleNamesakes } from './namesakes.js';
import { radioStyles } from './radio.styles.js';

/** The attributes that matter to the others of its name. */
const sharedAttributes = ['name', 'checked', 'required', 'hidden'];

/**
 * A radio button: one of an `aqua-radio-group`, or else of those that share its `name`.
 *
 * @tag aqua-radio
 * @slot - The label. Without content, `label` shows.
 * @csspart box - The circle.
 * @csspart label - The label.
 * @cssstate pressed - The pointer is holding it down.
 */
export class AquaRadio extends GroupMember {
  static override styles = radioStyles;

  #standing: Standing = { namesakes: [], isTabStop: true, isMissing: false };

  /** Always `radio`. */
  @fixedType('radio') type!: string;

  /** Whether it is on. */
  override get checked(): boolean {
    return super.checked;
  }

  override set checked(checked: boolean) {
    super.checked = checked;
    this.#settle();
  }

  /** Another of its name has been turned on. Unlike `checked`, this leaves it following its default. @internal */
  turnOff(): void {
    this.checkedness = false;
    this.commit();
  }

  /** @internal */
  takeStanding(standing: Standing): void {
    const { isMissing } = this.#standing;
    this.#standing = standing;
    if (isMissing === standing.isMissing) this.requestUpdate();
    else this.commit();
  }

  #settle(): void {
    // While it is being upgraded, `connectedCallback` follows at once.
    if (this.isConnected && !this.hasUpdated) return;
    const alone = !this.group;
    namedRadios.set(this, alone && !!this.name);
    if (alone) settleNamesakes(this, this.#standing.namesakes);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#settle();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#settle();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    this.#settle();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    this.#settle();
  }

  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (sharedAttributes.includes(name)) this.#settle();
  }

  protected override reset(): void {
    super.reset();
    this.#settle();
  }

  protected override restore(state: FormValue): void {
    super.restore(state);
    this.#settle();
  }

  // A group that has a name sends the value itself.
  protected override get formValue(): FormValue {
    return !this.name || this.group?.name || this.isDisabled ? null : super.formValue;
  }

  protected override get problem(): Problem | undefined {
    const { group } = this;
    const missing = group ? this.required && !group.chosen && !group.isDisabled : this.#standing.isMissing;
    return missing ? missingValue('radio') : undefined;
  }

  // Focus that is only delegated would stay in a field of the label.
  override focus(options?: FocusOptions): void {
    this.flush();
    this.find('#control')?.focus(options);
  }

  /** False for an event of a field or link in the label. */
  #isMine(event: Event): boolean {
    const path = event.composedPath();
    return !path.slice(0, path.indexOf(this)).some((node) => isElement(node) && node.matches(interactive));
  }

  protected override clicked(click: Event): void {
    if (!this.#isMine(click)) return;
    if (this.isDisabled) return consume(click);
    if (click.isTrusted) this.focus();
    this.afterClick(click, this.group?.pick(this) ?? this.#pickAlone());
  }

  #pickAlone(): (cancelled: boolean) => void {
    const namesakes = namesakesOf(this);
    const before = namesakes.find((radio) => radio.checked);
    this.checked = true;
    return (cancelled) => {
      if (cancelled) {
        (before ?? this).checked = !!before;
        return settleNamesakes(before ?? this);
      }
      const changed = before !== this || this.indeterminate;
      for (const radio of namesakes) radio.indeterminate = false;
      if (changed && this.isConnected) emitEdit(this);
    };
  }

  #onPointerDown(event: PointerEvent): void {
    trackPress(event, (pressed) => this.setState('pressed', pressed && !this.isDisabled));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || !this.#isMine(event)) return;
    if (event.key === ' ') {
      event.preventDefault();
      this.click();
    } else if (!this.group && event.key.startsWith('Arrow')) {
      const radios = namesakesOf(this).filter((radio) => isUsable(radio) && isReachable(radio));
      const next = rove(event, radios, this, { axis: 'both' });
      next?.focus();
      if (next !== this) next?.click();
    }
  }

  #onKeyPress(event: KeyboardEvent): void {
    if (this.#isMine(event)) (this.group ?? this).submitOnReturn(event);
  }

  protected override render(): TemplateResult {
    const { group, checked, isDisabled: off } = this;
    const state = this.indeterminate ? 'on mixed' : checked ? 'on' : '';
    const isTabStop = group ? group.tabStop === this : this.#standing.isTabStop;
    // No element around them tells a screen reader how many there are.
    const namesakes = !group && this.name ? this.#standing.namesakes : [];
    return html`
      <div
        id="control"
        class="toggle text ${state} ${off ? 'off' : ''}"
        role="radio"
        tabindex=${off ? nothing : isTabStop ? 0 : -1}
        aria-checked=${checked}
        aria-disabled=${off || nothing}
        aria-posinset=${namesakes.indexOf(this) + 1 || nothing}
        aria-setsize=${namesakes.length || nothing}
        @pointerdown=${this.#onPointerDown}
        @keydown=${this.#onKeyDown}
        @keypress=${this.#onKeyPress}
        @focus=${this.#settle}
        @blur=${this.#settle}
      >
        <span class="box" part="box"></span>
        <span class="label" part="label"><slot>${this.label}</slot></span>
      </div>
    `;
  }
}
