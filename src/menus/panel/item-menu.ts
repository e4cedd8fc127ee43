import { type TemplateResult, html } from 'lit';
import type { Openable } from '../../behaviors/overlays/open-state.js';
import type { BaseElement } from '../../core/base-element.js';
import { closest, findWithin, flatParent } from '../../core/tree.js';
import { MenuPanel } from './menu-panel.js';
import type { MenuRow, MenuSource } from './types.js';

/** An `aqua-menu-item`, or an `aqua-menu` as a submenu. */
export interface MenuEntry extends MenuRow, BaseElement {
  readonly alternate?: boolean;
}

const menus = new WeakMap<Element, ItemMenu>();

/** The menu or menu bar, by its role, in which an entry is drawn. */
export function listOf(entry: Element): HTMLElement | undefined {
  return closest(flatParent(entry), '[role=menu],[role=menubar]');
}

export function ownerOf(list: Element | undefined): BaseElement | undefined {
  return (list?.getRootNode() as ShadowRoot | undefined)?.host as BaseElement | undefined;
}

export function menuOf(entry: Element): ItemMenu | undefined {
  const owner = ownerOf(listOf(entry));
  return owner && menus.get(owner);
}

/** A menu whose rows are the author's items and submenus. */
export class ItemMenu extends MenuPanel {
  readonly host: Openable;
  #option = false;
  #replaced = new Set<MenuEntry>();

  constructor(host: Openable, source: Omit<MenuSource, 'rows'>) {
    super(host, {
      ...source,
      rows: () => this.entries.filter((entry) => !this.#replaced.has(entry) && entry.checkVisibility()),
      optionChanged: (held) => held !== this.#option && this.#showAlternates(held),
    });
    this.host = host;
    menus.set(host, this);
    host.addController({ hostUpdated: () => this.#showAlternates(this.#option) });
  }

  get entries(): MenuEntry[] {
    return findWithin<MenuEntry>(this.list, 'aqua-menu-item,aqua-menu').filter((entry) => 'rowElement' in entry);
  }

  /** Swaps each `alternate` item with the one before it while Option is held, and keeps the highlight on its line. */
  #showAlternates(held: boolean): void {
    const { entries } = this;
    const current = this.state.shown ? (this.current as MenuEntry | undefined) : undefined;
    this.#option = held;
    this.#replaced = new Set(
      entries.filter((entry, index) => (held ? entries[index + 1]?.alternate : entry.alternate)),
    );
    for (const entry of entries) entry.setState('replaced', this.#replaced.has(entry));
    if (current && this.#replaced.has(current)) this.highlight(entries[entries.indexOf(current) + (held ? 1 : -1)]);
  }

  #onSlotChange = (): void => {
    for (const entry of this.entries) if (entry.submenu) entry.requestUpdate();
    this.host.requestUpdate();
  };

  renderItems(label: string, slot = ''): TemplateResult {
    return this.render(
      label,
      html`
        <slot name=${slot} @slotchange=${this.#onSlotChange}></slot>
      `,
    );
  }
}
