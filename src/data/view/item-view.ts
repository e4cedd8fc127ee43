import { type TemplateResult, html, nothing } from 'lit';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { isAddress, pictureAt } from '../../behaviors/pictures/picture.js';
import type { BaseElement } from '../../core/base-element.js';
import { expectThat } from '../../core/errors.js';
import { bubbling, emit, emitEdit } from '../../core/events.js';
import { clamp } from '../../core/geometry.js';
import { say, sayWith } from '../../core/strings.js';
import { type BarChoice, ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { checkedItems, fieldOf, isBranch, isDisabled, isOption, keyOf, labelOf } from '../rows/items.js';
import { type Layout, gridLayout } from '../rows/layouts.js';
import { Notice } from '../rows/loading.js';
import { Renaming } from './renaming.js';
import { ViewModel } from './view-model.js';
import type { ViewSettings } from './view-properties.js';
import { Viewport } from './viewport.js';

export interface ViewHost extends BaseElement, ViewSettings {
  readonly isDisabled?: boolean;
}

interface RowOptions {
  /** More classes, each after a space. */
  kind?: string;
  label?: string;
  /** It is a table's row, under a row of headers, and not an option. */
  inGrid?: boolean;
  tree?: { depth: number; position: number; siblings: number; open: boolean };
}

export interface ViewOptions {
  layout?(): Layout;
  /** The name of an item, for type selection and renaming. */
  nameOf?(item: unknown): string;
  keyOf?(item: unknown): unknown;
  /** The selection is about to be announced. */
  selected?(): void;
  /** Which scroll bars show even with nothing to scroll. */
  always?(): BarChoice;
}

const rightToLeft = /[\u0590-\u08ff]/;

/** What the list, the table and the icon view share: rows, selection, scrolling and how a row's name is drawn. */
export class ItemView {
  readonly host: ViewHost;
  readonly model: ViewModel;
  readonly viewport: Viewport;
  readonly bars: ScrollBars;
  readonly renaming: Renaming;
  readonly nameOf: (item: unknown) => string;
  /** The row that a drop would go into; -1 for the view itself. */
  dropIndex?: number;
  readonly #options: ViewOptions;

  constructor(host: ViewHost, options: ViewOptions = {}) {
    this.host = host;
    this.#options = options;
    this.nameOf = options.nameOf ?? labelOf;
    this.model = new ViewModel(options.keyOf ?? ((item) => keyOf(item, host.itemKey)), () => host.requestUpdate());
    this.viewport = new Viewport(host, () => this.layout);
    this.bars = new ScrollBars(host, { unit: () => this.viewport.cell.height, always: options.always });
    this.renaming = new Renaming(host, this.model, this.nameOf);
  }

  get layout(): Layout {
    return this.#options.layout?.() ?? gridLayout(this.model.rows.length, this.viewport.cell, 1);
  }

  /** The rows to draw now. */
  get indexes(): number[] {
    return this.viewport.indexes(this.model.rows.length, this.model.active);
  }

  setItems(items: unknown): void {
    const roots = checkedItems(items, `<${this.host.localName}> items`);
    this.model.change(() => this.model.outline.setRoots(roots));
  }

  setSelected(items: unknown): void {
    this.model.selectedItems = checkedItems(items, `<${this.host.localName}> selectedItems`).slice(
      0,
      this.host.multiple ? undefined : 1,
    );
  }

  scrollToIndex(index: number, align?: ScrollLogicalPosition): void {
    expectThat(Number.isInteger(index), `<${this.host.localName}> scrollToIndex()`, 'a whole number', index);
    if (this.model.rows.length) this.viewport.reveal(clamp(index, 0, this.model.rows.length - 1), align);
  }

  /** Runs something that the user did, and tells of it if the selection changed. */
  byUser(action: () => void, before = this.model.selection): void {
    action();
    if (before.equals(this.model.selection)) return;
    this.#options.selected?.();
    emitEdit(this.host);
  }

  /** Opens a row's item, or tries again where loading failed. */
  invoke(index: number): void {
    const item = this.model.rows[index];
    if (item instanceof Notice) item.retry?.();
    else if (this.model.canSelect(index)) emit(this.host, 'aqua-invoke', { item }, bubbling);
  }

  /** The row that an event is on, or -1. */
  indexOf(event: Event): number {
    const row = event
      .composedPath()
      .find(
        (node) =>
          (node as Element).getRootNode?.() === this.host.shadowRoot && (node as Element).matches?.('[data-index]'),
      );
    return row ? Number((row as HTMLElement).dataset.index) : -1;
  }

  /** A row in its place, with its state. */
  renderRow(index: number, content: unknown, { kind = '', label, inGrid, tree }: RowOptions = {}): TemplateResult {
    const { rows, active } = this.model;
    const selected = this.model.isSelected(index);
    return html`
      <div
        class=${`item${kind}${selected ? ' selected' : ''}${index === this.dropIndex ? ' drop' : ''}${index === active ? ' active' : ''}`}
        part="item"
        role=${inGrid ? 'row' : 'option'}
        id=${index === active ? `row-${index}` : nothing}
        data-index=${index}
        aria-label=${label || nothing}
        aria-selected=${selected}
        aria-disabled=${isDisabled(rows[index]) || nothing}
        aria-rowindex=${inGrid ? index + 2 : nothing}
        aria-posinset=${inGrid ? (tree?.position ?? nothing) : index + 1}
        aria-setsize=${inGrid ? (tree?.siblings ?? nothing) : rows.length}
        aria-level=${tree ? tree.depth + 1 : nothing}
        aria-expanded=${tree && isBranch(rows[index]) ? tree.open : nothing}
        .style=${this.viewport.styleOf(this.layout.boxOf(index)) + (tree ? `;--_depth:${tree.depth}` : '')}
      >
        ${content}
      </div>
    `;
  }

  /** An item's picture and name. A long name loses its middle: the head shrinks, and the tail stays. */
  renderName(index: number, wraps = false): TemplateResult {
    const item = this.model.rows[index];
    if (item instanceof Notice) return this.#renderNotice(item);
    const name = this.nameOf(item);
    const tail = !wraps && name.length > 16 && !rightToLeft.test(name) ? (/\P{M}.{0,7}$/u.exec(name)?.[0] ?? '') : '';
    const words =
      this.renaming.render(index) ??
      html`
        <span class="words" .textContent=${name.slice(0, name.length - tail.length)}></span>
        <span class="tail" .textContent=${tail}></span>
      `;
    return html`
      <span class="name">${this.#renderIcon(item)}${words}</span>
    `;
  }

  #renderIcon(item: unknown): unknown {
    const icon = fieldOf(item, 'icon');
    if (isOption(item)) return iconOf(item);
    if (typeof icon !== 'string' || !icon) return nothing;
    return isAddress(icon)
      ? pictureAt(icon)
      : html`
          <aqua-icon class="icon" name=${icon}></aqua-icon>
        `;
  }

  #renderNotice({ retry, reason = '' }: Notice): TemplateResult {
    const words = retry ? sayWith(this.host, 'Couldn’t load this: {0}', reason) : say(this.host, 'Loading…');
    return html`
      <span class="name notice" title=${words}>
        <span class="words">${words}</span>
        ${
          retry
            ? html`
                <u class="tail">${say(this.host, 'Try Again')}</u>
              `
            : nothing
        }
      </span>
    `;
  }
}
