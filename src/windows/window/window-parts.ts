/** What a window's toolbar and drawers have to do with it. */
import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../core/base-element.js';
import { holdSlot } from '../../behaviors/observers/held-attributes.js';
import { Contract } from '../../core/contract.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { sheetHosts } from '../../dialogs/layer/layer-host.js';
import { deskWindows } from '../desktop/contracts.js';

/** What a window and a toolbar's items need of the toolbar. */
export interface WindowToolbar extends BaseElement {
  readonly collapsed: boolean;
  toggle(): void;
  /** Shows an item that did not fit, in place of others. */
  bringIn(item: Element): void;
}

export const toolbars = new Contract<WindowToolbar>('toolbar');

export function toolbarOf(window: Element | undefined): WindowToolbar | undefined {
  for (const child of window?.children ?? []) if (toolbars.of(child)) return toolbars.of(child);
  return undefined;
}

/** Keeps a child of a window in the slot where its kind belongs, unless the author has named one. */
export class WindowPart implements ReactiveController {
  readonly #host: BaseElement;
  readonly #slot: string;
  #leaveSlot?: () => void;

  constructor(host: BaseElement, slot: string) {
    this.#host = host;
    this.#slot = slot;
    host.addController(this);
    // A window's sheet blocks these parts, so one that is inside them hangs from the page instead.
    sheetHosts.offer(host, { queue: [] });
  }

  hostConnected(): void {
    const parent = this.#host.parentElement;
    if (!parent) return;
    const window = deskWindows.of(parent);
    if (!window) return whenUpgraded([parent], () => this.#host.isConnected && this.hostConnected());
    this.#leaveSlot ??= holdSlot(this.#host, this.#slot);
    window.requestUpdate();
  }

  hostDisconnected(): void {
    this.#leaveSlot?.();
    this.#leaveSlot = undefined;
  }
}
