import { type TemplateResult, html, nothing } from 'lit';
import { type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { titleOf } from '../../controls/option/option-group.js';
import type { AquaOption } from '../../controls/option/option.js';
import { groupOf, isOption, optionText, optionValue, sectionsIn } from '../../controls/option/options.js';
import { SelectControl } from '../../controls/option/select-control.js';
import { selectednessOf } from '../../controls/option/selectedness.js';
import { number, text } from '../../core/attributes.js';
import { isTag } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import {
  checkedItems,
  fieldOf,
  isBranch,
  isDisabled,
  isDivider,
  keyOf,
  labelOf,
  sameValues,
  textOf,
} from '../rows/items.js';
import { ItemView } from '../view/item-view.js';
import type { RowElement } from '../view/row-element.js';
import { ViewInput } from '../view/view-input.js';
import { type ViewSettings, mixViewProperties } from '../view/view-properties.js';
import { listStyles } from './list.styles.js';
import { OptionSelection } from './option-selection.js';

const nameOf = (item: unknown): string => (isOption(item) ? optionText(item) : isDivider(item) ? '' : labelOf(item));
const valueOf = (item: unknown): string =>
  isOption(item) ? optionValue(item) : textOf(fieldOf(item, 'value') ?? fieldOf(item, 'id') ?? labelOf(item));

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
   -- The class gets these from mixViewProperties(). */
export interface AquaList extends ViewSettings {}

/**
 * The scrolling list: the counterpart of `<select size>`, from options among its children or an array of `items`.
 *
 * @tag aqua-list
 * @mixes ViewProperties
 * @slot - `aqua-option` or `<option>` elements, with `<optgroup>` and `<hr>`.
 * @csspart item - Each item.
 * @csspart message - Why a value was refused.
 * @cssstate drop-target - A drop would go into the view itself.
 * @csspart group-label - The title of an `<optgroup>`.
 * @cssproperty --aqua-row-height - The height of a row.
 */
export class AquaList extends SelectControl {
  static override styles = listStyles;
  static override properties = {
    ...SelectControl.properties,
    values: { attribute: false, noAccessor: true },
  };

  static {
    mixViewProperties(this);
  }

  /** The value to begin with, and after a reset. `selected` options do the same. */
  @text('value') defaultValue!: string;

  /** The height, in rows. With a CSS height, it shows as many whole rows as fit. */
  @number(6) rows!: number;

  /** @internal */
  readonly view: ItemView = new ItemView(this, {
    nameOf,
    keyOf: (item) => this.#keyOf(item),
    drawRow: (row) => this.#drawRow(row),
    selected: () => this.#takeSelection(),
    always: () => 'vertical',
  });

  readonly #options = new OptionSelection(this);
  #hasArray = false;
  /** The selection among an array's items has been set, and no longer follows the markup. */
  #dirty = false;
  /** The places of the options that show, which dividers take no part in. */
  #places = new Map<unknown, number>();
  #formValue?: { inputs: unknown[]; value: FormValue };

  constructor() {
    super();
    new ViewInput(this.view);
  }

  /** `select-one` or `select-multiple`, as on a `<select>`. */
  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  set type(_type: string) {}

  /** The items: strings, or objects with `label`, and optionally `value`, `icon` and `disabled`. */
  get items(): unknown[] {
    this.catchUp();
    return this.#usesOptions ? [...this.#places.keys()] : this.view.source.items;
  }

  set items(items: readonly unknown[]) {
    this.view.source.items = items;
    this.#hasArray = items != null;
    if (!this.#hasArray) this.followOptions(this.currentOptions);
    else if (!this.#dirty) this.reset();
    this.commit();
  }

  /** The selected items, in order. */
  get selectedItems(): unknown[] {
    this.catchUp();
    return this.view.model.selectedItems;
  }

  set selectedItems(items: readonly unknown[]) {
    const given = checkedItems(items, '<aqua-list> selectedItems');
    this.catchUp();
    if (given.every(isOption) && given.every((option) => this.contains(option))) this.#options.choose(given);
    else if (this.#usesOptions) this.#options.chooseValues(given.map(valueOf));
    if (!this.#usesOptions || !this.length) this.view.setSelected(given);
    this.#touched();
  }

  /** The first selected item's value. One that no item has yet is kept until such an item arrives. */
  get value(): string {
    this.catchUp();
    const [first] = this.#selected;
    return first === undefined ? '' : valueOf(first);
  }

  set value(value: string) {
    this.values = value == null ? [] : [String(value)];
  }

  /** The values of all selected items. */
  get values(): string[] {
    this.catchUp();
    return this.#selected.map(valueOf);
  }

  set values(values: readonly string[]) {
    this.#selectValues(checkedItems(values, '<aqua-list> values').map(String));
    this.#touched();
  }

  /** The first selected item's place among the options or the items, or -1. */
  get selectedIndex(): number {
    if (this.#usesOptions) return this.currentOptions.findIndex((option) => selectednessOf(option).on);
    return this.view.model.selectedEntries[0]?.index ?? -1;
  }

  set selectedIndex(index: number) {
    const item = this.#usesOptions ? this.currentOptions[index | 0] : this.view.model.rows.at(index | 0);
    this.selectedItems = item === undefined ? [] : [item];
  }

  /** Selects every item, if it is `multiple`. */
  selectAll(): void {
    if (!this.multiple) return;
    this.catchUp();
    this.view.model.selectAll();
    this.#takeSelection();
  }

  /** @internal */
  isSelected(option: Element): boolean {
    this.catchUp();
    return selectednessOf(option).on;
  }

  /** @internal */
  setSelected(option: Element, selected: boolean): void {
    this.catchUp();
    if (isOption(option)) this.#options.set(option, selected);
    this.#touched();
  }

  get #usesOptions(): boolean {
    return !this.#hasArray && !this.loadItems;
  }

  /** A disabled or hidden option can be selected too, though it does not show so. */
  get #selected(): unknown[] {
    return this.#usesOptions ? this.#options.selected : this.view.model.selectedItems;
  }

  #keyOf(item: unknown): unknown {
    if (isOption(item)) return this.#options.keyOf(item);
    return isDivider(item) ? item : this.itemKey ? keyOf(item, this.itemKey) : valueOf(item) || item;
  }

  /** Both kinds of list keep the values, since `items` may come later. */
  #selectValues(values: string[]): void {
    this.catchUp();
    this.#options.chooseValues(values);
    const { source } = this.view;
    const wanted = new Set(values);
    if (this.#usesOptions && this.length) return;
    this.view.setSelected(
      this.itemKey && source.items.length ? source.items.filter((item) => wanted.has(valueOf(item))) : values,
    );
  }

  /** The view's selection is the list's. */
  #takeSelection(): void {
    if (this.#usesOptions) this.#options.choose(this.view.model.selectedItems.filter(isOption));
    this.#touched();
  }

  #touched(): void {
    this.#dirty = true;
    this.#showOptions();
    this.commit();
  }

  /** Has the view select what the options say, unless it does already: that would cost it its anchor. */
  #showOptions(): void {
    if (!this.#usesOptions || !this.#places.size) return;
    const { model, viewport } = this.view;
    const shown = this.#options.selected.filter((option) => this.#places.has(option) && !isDisabled(option));
    if (sameValues(shown, model.selectedItems)) return;
    model.selectedItems = shown;
    if (shown.length) viewport.revealSoon(model.active);
  }

  protected followOptions(options: AquaOption[]): void {
    const { model } = this.view;
    this.#options.follow(options);
    if (this.#usesOptions) {
      const lines = sectionsIn(this).flatMap(({ group, lines }) => (group ? [group, ...lines] : lines));
      this.#places = new Map(lines.filter(isOption).map((option, at) => [option, at + 1]));
      if (!sameValues(lines, model.outline.roots)) this.view.source.items = lines;
      this.#showOptions();
    }
    this.commit();
  }

  protected override bearsOnValue(option: Element): boolean {
    return super.bearsOnValue(option) || this.#options.isAwaited(option);
  }

  protected get formValue(): FormValue {
    const { name } = this;
    const { rows, selection } = this.view.model;
    // Kept between renders, since a million selected rows take a while to list.
    const inputs = [name, rows, selection, this.#options.selected];
    if (!this.#formValue || !sameValues(inputs, this.#formValue.inputs)) {
      const value = new FormData();
      if (name) for (const item of this.#selected) if (!isDisabled(item)) value.append(name, valueOf(item));
      this.#formValue = { inputs, value };
    }
    return this.#formValue.value;
  }

  protected override get problem(): Problem | undefined {
    const { model } = this.view;
    const hasAny = (): boolean =>
      this.#usesOptions || model.rows.isPartial ? !!this.#selected.length : model.someSelected(() => true);
    return this.required && !hasAny() ? missingValue('select') : undefined;
  }

  protected reset(): void {
    this.#dirty = false;
    this.catchUp();
    if (!this.#usesOptions || !this.length) this.#selectValues(this.hasAttribute('value') ? [this.defaultValue] : []);
    this.#options.reset();
    this.#showOptions();
  }

  protected restore(state: FormValue): void {
    if (state instanceof FormData) this.values = [...state.values()].map(String);
  }

  protected override attributeChanged(name: string): void {
    if (name === 'value' && !this.#dirty) this.reset();
    if (name === 'multiple') this.followOptions(this.currentOptions);
    super.attributeChanged(name);
  }

  #drawRow(row: RowElement): string | undefined {
    const { item } = row;
    if (isDivider(item)) {
      const isGroup = isTag(item, 'optgroup');
      row.whole.show(isGroup ? titleOf(item) : '');
      row.set({ role: false, 'aria-hidden': 'true', part: isGroup && 'group-label' });
      return isGroup ? 'title' : 'rule';
    }
    if (!isOption(item)) {
      this.view.drawOption(row);
      row.set({ 'aria-description': isBranch(item) && say(this, 'Folder') });
      return isBranch(item) ? 'branch' : undefined;
    }
    // Only the rows that show are in the tree, so an option says its group itself.
    const group = groupOf(item);
    this.view.drawOption(row, { position: this.#places.get(item), count: this.#places.size });
    row.set({ 'aria-description': !!group && titleOf(group) });
    return group ? 'grouped' : undefined;
  }

  protected override render(): TemplateResult {
    const { view } = this;
    const off = this.isDisabled;
    return html`
      ${this.renderLabel()}
      <div class="body view text" .style=${`--_rows:${this.rows}`}>
        <div class="field scrolling ${off ? 'off' : ''}" part="field">
          <div
            id="control"
            class="scroller"
            role="listbox"
            tabindex=${off ? nothing : 0}
            ?inert=${off}
            aria-multiselectable=${this.multiple}
            aria-required=${this.required || nothing}
          >
            ${view.shown.content}
          </div>
          ${view.renderFurniture()}
        </div>
        <div class="probe"></div>
      </div>
    `;
  }
}
