import { isOn } from '../../core/attributes.js';
import { Contract } from '../../core/contract.js';
import { Checkable } from './checkable.js';

/** What a radio group or a bevel group does for its members. */
export interface MemberGroup extends HTMLElement {
  readonly memberTag: string;
  /** Whether the members exclude each other. If so, the group has their state. */
  readonly exclusive: boolean;
  readonly name: string;
  readonly isDisabled: boolean;
  readonly chosen: Element | undefined;
  readonly tabStop: Element | undefined;
  isOn(member: GroupMember): boolean;
  select(member: GroupMember | undefined): void;
  /** Turns a member on for a click. Returns what is left to do once the click is over. */
  pick(member: GroupMember): (cancelled: boolean) => void;
  submitOnReturn(event: KeyboardEvent): void;
}

export const memberGroups = new Contract<MemberGroup>('member-group');

/** A button that can stand alone or in a group. */
export abstract class GroupMember extends Checkable {
  /** @internal */
  get group(): MemberGroup | undefined {
    for (let parent = this.parentElement; parent; parent = parent.parentElement) {
      const group = memberGroups.of(parent);
      if (group?.memberTag === this.localName) return group;
    }
    return undefined;
  }

  /** @internal */
  override get isDisabled(): boolean {
    return super.isDisabled || !!this.group?.isDisabled;
  }

  /** Whether it is on. */
  override get checked(): boolean {
    const { group } = this;
    return group?.exclusive ? group.isOn(this) : super.checked;
  }

  override set checked(checked: boolean) {
    const { group } = this;
    const on = isOn(checked);
    if (!group?.exclusive) super.checked = on;
    else if (on || group.isOn(this)) group.select(on ? this : undefined);
  }

  /** Whether it was turned on before it had a group. It says so only once. @internal */
  takeWanted(): boolean {
    const wanted = this.dirty && !!this.checkedness;
    if (wanted) this.reset();
    return wanted;
  }
}
