import { type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { FormControl, type FormValue, type Problem, missingValue } from '../../behaviors/forms/form-control.js';
import { type OptionOwner, optionChanges, optionText, optionValue, takeWanted } from '../../controls/option/options.js';
import { number, text } from '../../core/attributes.js';
import { fieldOf, isBranch, isOption, keyOf, labelOf, textOf } from '../rows/items.js';
import { ItemView } from '../view/item-view.js';
import { ViewInput } from '../view/view-input.js';
import { type ViewSettings, mixViewProperties } from '../view/view-properties.js';
import { listStyles } from './list.styles.js';

const nameOf = (item: unknown): string => (isOption(item) ? optionText(item) : labelOf(item));
const valueOf = (item: unknown): string =>
  isOption(item) ? optionValue(item) : textOf(fieldOf(item, 'value') ?? fieldOf(item, 'id') ?? labelOf(item));

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
   -- The class gets these from mixViewProperties(). */
export interface AquaList extends ViewSettings {}

/**
 * The scrolling list: the counterpart of `<select size>`, from `aqua-option` children or an array of `items`.
 *
 * @tag aqua-list
 * @mixes ViewProperties
 * @slot - The `aqua-option` elements.
 * @fires {CustomEvent<{item: unknown}>} aqua-invoke - An item was opened, by double-click or Return. Bubbles.
 * @fires {CustomEvent<{item: unknown, name: string}>} aqua-rename - The user typed a new name. Cancel it to keep the field open. Bubbles.
 * @fires {CustomEvent<AquaDropDetail>} aqua-drop - Items or files were dropped here. Bubbles.
 * @fires {CustomEvent<{items: unknown[], effect: string}>} aqua-drag-end - A drag from here ended, with `move`, `copy` or `none`.
 * @csspart field - The frame.
 * @csspart item - Each row.
 * @partsOf ScrollBars
 * @cssstate drop-target - A drop would go into the list itself.
 * @cssproperty --aqua-row-height - The height of a row.
 */
export class AquaList extends FormControl implements OptionOwner {
  static override styles = listStyles;
  static override properties = {
    value: { attribute: false, noAccessor: true },
    values: { attribute: false, noAccessor: true },
  };

  static {
    mixViewProperties(this);
  }

  /** The value to begin with, and after a reset. `selected` options do the same. */
  @text('value') defaultValue!: string;

  /** The height, in rows. With a CSS height, it shows as many whole rows as fit. */
  @number(6) rows!: number;

  readonly #view: ItemView = new ItemView(this, {
    nameOf,
    keyOf: (item) => (this.itemKey ? keyOf(item, this.itemKey) : valueOf(item) || (isOption(item) ? '' : item)),
    selected: () => this.#touched(),
    always: () => 'vertical',
  });

  readonly #children = new Children(this, optionChanges, () => this.#readOptions());
  #fromArray = false;
  #dirty = false;
  /** Reading the options asks for `items`, which must not start it again. */
  #reading = false;
  #formValue?: { name: string; value: FormValue };

  constructor() {
    super();
    new ViewInput(this.#view);
  }

  /** The items: strings, or objects with `label`, and optionally `value`, `icon` and `disabled`. */
  get items(): unknown[] {
    this.catchUp();
    return this.#view.model.outline.roots;
  }

  set items(items: readonly unknown[]) {
    this.#view.setItems(items);
    this.#fromArray = items != null;
    this.#readOptions();
  }

  /** The selected items, in order. */
  get selectedItems(): unknown[] {
    this.catchUp();
    return this.#view.model.selectedItems;
  }

  set selectedItems(items: readonly unknown[]) {
    this.#view.setSelected(items);
    this.#touched();
  }

  /** The first selected item's value. One that no item has yet is kept until such an item arrives. */
  get value(): string {
    const [first] = this.selectedItems;
    return first === undefined ? '' : valueOf(first);
  }

  set value(value: string) {
    this.values = value == null ? [] : [String(value)];
  }

  /** The values of all selected items. */
  get values(): string[] {
    return this.selectedItems.map(valueOf);
  }

  set values(values: readonly string[]) {
    this.#select(values);
    this.#touched();
  }

  /** Selects every item, if it is `multiple`. */
  selectAll(): void {
    if (this.multiple) this.#view.model.selectAll();
    this.#touched();
  }

  /** Scrolls an item into view. */
  scrollToIndex(index: number, align?: ScrollLogicalPosition): void {
    this.#view.scrollToIndex(index, align);
  }

  /** Starts renaming the item that has focus. */
  rename(): void {
    this.#view.renaming.start();
  }

  /** @internal */
  isSelected(option: HTMLElement): boolean {
    return this.selectedItems.includes(option);
  }

  /** @internal */
  setSelected(option: HTMLElement, selected: boolean): void {
    const others = this.selectedItems.filter((item) => item !== option);
    this.selectedItems = selected ? [option, ...others] : others;
  }

  #select(values: readonly string[]): void {
    const keyed = this.itemKey && this.items.filter((item) => values.includes(valueOf(item)));
    const empty =
      !this.#fromArray && Array.isArray(values) && values.includes('')
        ? this.items.filter((item) => !valueOf(item))
        : [];
    this.#view.setSelected(keyed || (Array.isArray(values) ? [...empty, ...values.filter(Boolean)] : values));
  }

  #touched(): void {
    this.#dirty = true;
    this.#formValue = undefined;
    this.commit();
  }

  #readOptions(): void {
    if (!this.#fromArray) this.#view.setItems([...this.querySelectorAll('aqua-option:not([hidden])')]);
    if (!this.#dirty) this.reset();
    for (const option of takeWanted([...this.querySelectorAll('aqua-option')])) this.setSelected(option, true);
    this.#formValue = undefined;
    this.commit();
  }

  protected override catchUp(): void {
    if (!this.#fromArray && !this.#reading) {
      this.#reading = true;
      this.#children.catchUp();
      this.#reading = false;
    }
  }

  protected get formValue(): FormValue {
    const { name } = this;
    // Kept between renders, since a million selected rows take a while to list.
    if (this.#formValue?.name !== name) {
      const value = new FormData();
      if (name) for (const item of this.#view.model.selectedItems) value.append(name, valueOf(item));
      this.#formValue = { name, value };
    }
    return this.#formValue.value;
  }

  protected override get problem(): Problem | undefined {
    const { model } = this.#view;
    return this.required && !model.rows.some((_, index) => model.isSelected(index))
      ? missingValue('select')
      : undefined;
  }

  protected reset(): void {
    const marked = [...this.querySelectorAll('aqua-option[selected]')].map(optionValue);
    this.#dirty = false;
    this.#formValue = undefined;
    this.#select(this.hasAttribute('value') ? [this.defaultValue] : this.multiple ? marked : marked.slice(-1));
  }

  protected restore(state: FormValue): void {
    if (state instanceof FormData) this.values = [...state.values()].map(String);
  }

  protected override attributeChanged(name: string): void {
    if (name === 'value' && !this.#dirty) this.reset();
    super.attributeChanged(name);
  }

  #renderRow(index: number): TemplateResult {
    const view = this.#view;
    const item = view.model.rows[index];
    const kind = isBranch(item) && !isOption(item) ? ' branch' : '';
    return view.renderRow(index, view.renderName(index), { kind, label: nameOf(item) });
  }

  protected override render(): TemplateResult {
    const view = this.#view;
    const { active } = view.model;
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
            aria-activedescendant=${active < 0 ? nothing : `row-${active}`}
          >
            <div class="content" .style=${view.viewport.contentStyle}>
              ${view.indexes.map((index) => this.#renderRow(index))}
            </div>
          </div>
          ${view.bars.render()}
        </div>
        <div class="probe"></div>
      </div>
    `;
  }
}
