import { FormControl } from '../../behaviors/forms/form-control.js';
import { Children } from '../../behaviors/observers/children.js';
import { text } from '../../core/attributes.js';
import { expectThat } from '../../core/errors.js';
import { isNode, isTag } from '../../core/nodes.js';
import { type OptionCollection, type OptionList, liveList } from './option-collection.js';
import type { AquaOption } from './option.js';
import { isOption, optionChanges, optionsIn, warnOfStrayOptions } from './options.js';
import { optionOwners, selectednessOf } from './selectedness.js';

/** HTML ignores a request for more options than this. */
const mostOptions = 100_000;

/** The members of `<select>` that deal with its options. Which of them are selected is for the subclass to say. */
export abstract class SelectControl extends FormControl {
  readonly [index: number]: AquaOption | undefined;

  /** What kind of value it asks for, as on a `<select>`. */
  @text() autocomplete!: string;

  #options: AquaOption[] = [];
  #collection?: OptionCollection;
  #selected?: OptionList;
  readonly #children = new Children(this, optionChanges, () => {
    this.#options = optionsIn(this);
    offerIndexes(this.#options.length);
    warnOfStrayOptions(this);
    this.followOptions(this.#options);
  });

  constructor() {
    super();
    optionOwners.offer(this, this);
  }

  abstract get selectedIndex(): number;
  abstract set selectedIndex(index: number);
  /** @internal */
  abstract isSelected(option: Element): boolean;
  /** @internal */
  abstract setSelected(option: Element, selected: boolean): void;
  /** The options, or something about them, may have changed. */
  protected abstract followOptions(options: AquaOption[]): void;

  /** The options, in order: a live array that also has the members of a `<select>`'s `options`. */
  get options(): OptionCollection {
    const selectedIndex = (): number => this.selectedIndex;
    return (this.#collection ??= liveList(
      () => this.currentOptions,
      {
        add: this.add.bind(this),
        remove: (index: number) => this.remove(index),
        get selectedIndex() {
          return selectedIndex();
        },
      },
      (key, value) => {
        if (key === 'length' || key === 'selectedIndex') this[key] = Number(value);
        else if (/^\d+$/.test(key)) this.#setOption(+key, value);
      },
    ));
  }

  /** The selected options, in a live array. */
  get selectedOptions(): OptionList {
    return (this.#selected ??= liveList(() => this.currentOptions.filter((option) => this.isSelected(option)), {}));
  }

  /** How many options there are. Setting it removes options from the end, or adds blank ones. */
  get length(): number {
    return this.currentOptions.length;
  }

  set length(length: number) {
    const count = length >>> 0;
    const options = this.currentOptions;
    if (count > mostOptions) return;
    for (const option of options.slice(count).reverse()) option.remove();
    for (let index = options.length; index < count; index++) this.append(document.createElement('aqua-option'));
    this.catchUp();
  }

  /** The option at an index, or null. */
  item(index: number): AquaOption | null {
    return this.options.item(index);
  }

  /** The first option with this `id` or `name`, or null. */
  namedItem(name: string): AquaOption | null {
    return this.options.namedItem(name);
  }

  /** Inserts an option or an `<optgroup>` before an element or an index, or else at the end. */
  add(element: HTMLElement, before?: HTMLElement | number | null): void {
    const isLine = isOption(element) || isTag(element, 'optgroup');
    expectThat(isLine, `<${this.localName}> add()`, 'an option or an <optgroup>', element);
    const next = before == null || isNode(before) ? before : this.currentOptions[before | 0];
    // The browser itself refuses an element that is not inside.
    const parent = (next !== this && this.contains(next ?? null) && next?.parentNode) || this;
    if (next !== element) parent.insertBefore(element, next ?? null);
    this.optionChanged(element);
  }

  /** Removes the option at an index. Without an argument, removes the control itself. */
  override remove(...index: [index?: number]): void {
    if (!index.length) return super.remove();
    this.currentOptions[Number(index[0]) | 0]?.remove();
    this.catchUp();
  }

  [Symbol.iterator](): Iterator<AquaOption> {
    return this.options.values();
  }

  /** Takes in at once a change that the form must know of. Others wait, or adding many options would be quadratic. @internal */
  optionChanged(option: Element): void {
    if (!isOption(option) || this.bearsOnValue(option)) this.catchUp();
  }

  protected bearsOnValue(option: Element): boolean {
    return selectednessOf(option).on;
  }

  protected get currentOptions(): AquaOption[] {
    this.catchUp();
    return this.#options;
  }

  protected override catchUp(): void {
    this.#children.catchUp();
  }

  #setOption(index: number, option: unknown): void {
    if (option == null) return this.remove(index);
    expectThat(isOption(option), `<${this.localName}> options[${index}]`, 'an option', option);
    if (index >= this.length) this.length = index + 1;
    this.currentOptions[index]?.replaceWith(option);
    this.catchUp();
  }
}

let indexes = 0;

/** Makes `control[index]` work up to a count. An element cannot be a proxy, so each index needs its accessors. */
function offerIndexes(count: number): void {
  while (indexes < count) {
    const index = indexes++;
    Object.defineProperty(SelectControl.prototype, index, {
      get(this: SelectControl) {
        return this.options[index];
      },
      set(this: SelectControl, option: AquaOption) {
        this.options[index] = option;
      },
    });
  }
}
