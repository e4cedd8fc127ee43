import { type TemplateResult, html } from 'lit';
import { focusedElement } from '../../behaviors/keyboard/focus.js';
import type { Openable } from '../../behaviors/overlays/open-state.js';
import type { BaseElement } from '../../core/base-element.js';
import { Contract } from '../../core/contract.js';
import { hostOf, isUpgraded } from '../../core/nodes.js';
import { closest, flatChildren, flatParent } from '../../core/tree.js';
import { MenuPanel } from './menu-panel.js';
import type { MenuRow, MenuSource } from './types.js';

/** An `aqua-menu-item`, or an `aqua-menu` as a submenu. */
export interface MenuEntry extends MenuRow, BaseElement {
  readonly alternate?: boolean;
}

/** Offered by items and submenus, so that a menu finds them through any wrappers. */
export const menuEntries = new Contract<MenuEntry>('menu-entry');

const itemMenus = new Contract<ItemMenu>('item-menu');

const entriesIn = (root: Element): MenuEntry[] =>
  flatChildren(root).flatMap((child) => menuEntries.of(child) ?? entriesIn(child));

/** The menu or menu bar, by its role, in which an entry is drawn. */
export function listOf(entry: Element): HTMLElement | undefined {
  return closest(flatParent(entry), '[role=menu],[role=menubar]');
}

/** The element that draws the menu or menu bar in which an entry is. */
export function ownerOf(entry: Element): BaseElement | undefined {
  const list = listOf(entry);
  const owner = list && hostOf(list);
  return isUpgraded(owner) ? owner : undefined;
}

export function menuOf(entry: Element): ItemMenu | undefined {
  return itemMenus.of(ownerOf(entry));
}

/** The menus that lead to an entry, nearest first. */
export function menusAround(entry: Element): ItemMenu[] {
  const menu = menuOf(entry);
  return menu ? [menu, ...menusAround(menu.host)] : [];
}

/** A menu whose rows are the author's items and submenus. */
export class ItemMenu extends MenuPanel {
  readonly host: Openable;
  #option = false;
  #highlighted?: MenuRow;
  #replaced = new Set<MenuEntry>();

  constructor(host: Openable, source: Omit<MenuSource, 'rows'>) {
    super(host, {
      ...source,
      rows: () => this.entries.filter((entry) => !this.#replaced.has(entry) && entry.checkVisibility()),
      successorOf: (row) => this.#successorOf(row),
      optionChanged: (held) => held !== this.#option && this.#showAlternates(held),
    });
    this.host = host;
    itemMenus.offer(host, this);
    host.addController({
      hostUpdated: () => {
        this.#showAlternates(this.#option);
        if (this.state.shown) this.#keepHighlight();
        else this.#highlighted = undefined;
      },
    });
  }

  get entries(): MenuEntry[] {
    return entriesIn(this.list);
  }

  override highlight(row?: MenuRow, reveal?: boolean): void {
    this.#highlighted = row;
    super.highlight(row, reveal);
  }

  #successorOf(row: MenuRow): MenuRow | undefined {
    const rows = this.source.rows();
    return rows.includes(row) ? row : rows.find((other) => (other.value ?? other.text) === (row.value ?? row.text));
  }

  /** Focus falls to the page when the highlighted item is replaced, moved or hidden. */
  #keepHighlight(): void {
    const row = this.#highlighted;
    const lost = row && !focusedElement(this.host.ownerDocument)?.checkVisibility();
    if (lost) this.highlight(this.#successorOf(row), true);
  }

  /** Swaps each `alternate` item with the one before it while Option is held, and keeps the highlight on its line. */
  #showAlternates(held: boolean): void {
    const { entries } = this;
    const current = this.state.shown ? this.current : undefined;
    const line = entries.find((entry) => entry === current);
    this.#option = held;
    this.#replaced = new Set(
      entries.filter((entry, index) => (held ? entries[index + 1]?.alternate : entry.alternate)),
    );
    for (const entry of entries) entry.setState('replaced', this.#replaced.has(entry));
    if (line && this.#replaced.has(line)) this.highlight(entries[entries.indexOf(line) + (held ? 1 : -1)]);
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
