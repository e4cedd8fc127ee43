import { type TemplateResult, html, nothing } from 'lit';
import { afterClick } from './after-click.js';
import { Children } from '../../behaviors/observers/children.js';
import { FormControl, type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { rove } from '../../behaviors/keyboard/roving.js';
import { SingleChoice } from '../../behaviors/forms/single-choice.js';
import { text } from '../../core/attributes.js';
import type { BaseElement } from '../../core/base-element.js';
import { emitEdit } from '../../core/events.js';

export type Member = BaseElement & {
  indeterminate?: boolean;
  /** It was turned on before it had a group. */
  wanted?: boolean;
};

const valueOf = (member: Member): string => member.getAttribute('value') ?? 'on';
const isEnabled = (member: Member): boolean => !member.hasAttribute('disabled') && !member.hidden;

/**
 * A set of children of which one is on: one tab stop, one value.
 *
 * @csspart group - The box around the buttons.
 */
export abstract class ChoiceGroup extends FormControl {
  static override properties = { value: { attribute: false, noAccessor: true } };

  /** The value to begin with, and after a reset. A `checked` child does the same. */
  @text('value') defaultValue!: string;

  /** The member that is on. @internal */
  chosen: Member | undefined;
  /** The member that Tab stops at. @internal */
  tabStop: Member | undefined;

  readonly #choice = new SingleChoice(valueOf);
  readonly #children = new Children(
    this,
    { subtree: true, attributeFilter: ['value', 'checked', 'disabled', 'hidden'] },
    () => this.commit(),
  );

  protected abstract get memberTag(): string;

  /** Whether the members exclude each other. @internal */
  get exclusive(): boolean {
    return true;
  }

  /** The value of the member that is on, or an empty string. */
  get value(): string {
    this.catchUp();
    return this.chosen ? valueOf(this.chosen) : '';
  }

  set value(value: string) {
    this.#choice.request(value == null ? null : String(value));
    this.commit();
  }

  protected get members(): Member[] {
    return [...this.querySelectorAll<Member>(this.memberTag)].filter(
      (member) => member.closest(this.localName) === this,
    );
  }

  protected override catchUp(): void {
    this.#children.catchUp();
  }

  /** Whether a member is on, even one that was added in this very task. @internal */
  isOn(member: Member): boolean {
    this.catchUp();
    return this.chosen === member;
  }

  /** Turns a member on from code, or none. @internal */
  select(member: Member | undefined): void {
    this.#choice.choose(member);
    this.commit();
  }

  /** Turns a member on for the user. @internal */
  pick(member: Member, click: Event): void {
    if (this.isDisabled || !isEnabled(member)) return;
    if (click.isTrusted) member.focus();
    const before = this.chosen;
    this.select(member);
    afterClick(click, (cancelled) => {
      if (cancelled) return this.select(before);
      const changed = member !== before || member.indeterminate;
      for (const each of this.members) each.indeterminate = false;
      if (changed) emitEdit(this);
    });
  }

  /** @internal */
  override commit(): void {
    const { members } = this;
    for (const member of members.filter(({ wanted }) => wanted)) {
      member.wanted = false;
      this.#choice.choose(member);
    }
    const byMarkup = (): Member | undefined => members.findLast((member) => member.hasAttribute('checked'));
    this.chosen = this.exclusive ? this.#choice.resolve(members, this.getAttribute('value'), byMarkup) : undefined;
    this.tabStop = this.chosen && isEnabled(this.chosen) ? this.chosen : members.find(isEnabled);
    for (const member of members) member.requestUpdate?.();
    super.commit();
  }

  override focus(options?: FocusOptions): void {
    this.catchUp();
    this.tabStop?.focus(options);
  }

  protected get formValue(): FormValue {
    return this.chosen && !this.chosen.hasAttribute('disabled') ? valueOf(this.chosen) : null;
  }

  protected override get formState(): FormValue {
    return String(this.members.indexOf(this.chosen as Member));
  }

  protected override get problem(): Problem | undefined {
    return this.required && this.exclusive && !this.chosen ? missingValue('radio') : undefined;
  }

  protected reset(): void {
    this.#choice.reset();
  }

  protected restore(state: FormValue): void {
    this.#choice.choose(this.members[Number(state)]);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const members = this.members.filter(isEnabled);
    const current = members.find((member) => member === event.target);
    const next =
      this.exclusive && current && !event.defaultPrevented && rove(event, members, current, { axis: 'both' });
    if (!next) return;
    next.focus();
    next.click();
  }

  #onKeyPress(event: KeyboardEvent): void {
    if ((event.target as Element).localName === 'aqua-radio') this.submitOnReturn(event);
  }

  // The browser sends focus here to report a missing value.
  #onFocus(): void {
    this.focus();
  }

  protected override render(): TemplateResult {
    return html`
      ${this.renderLabel()}
      <div
        id="control"
        class="body"
        part="group"
        tabindex=${this.required && !this.isDisabled ? -1 : nothing}
        role=${this.exclusive ? 'radiogroup' : 'group'}
        aria-required=${(this.exclusive && this.required) || nothing}
        aria-disabled=${this.isDisabled || nothing}
        @focus=${this.#onFocus}
        @keydown=${this.#onKeyDown}
        @keypress=${this.#onKeyPress}
      >
        <slot></slot>
      </div>
    `;
  }
}
