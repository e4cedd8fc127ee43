import { Contract } from '../../core/contract.js';

export interface TabGroup {
  /** One of its tabs has come, gone or changed. */
  changed(): void;
  /** Shows the tab with this value at once. If the user is the cause, the group reports a change. */
  show(value: string, byUser: boolean): void;
}

export const tabGroups = new Contract<TabGroup>('tab-group');
