import type { AquaOption } from '../../controls/option/option.js';
import { optionValue } from '../../controls/option/options.js';
import { resetSelectedness, selectednessOf } from '../../controls/option/selectedness.js';

/** Something that code or the user selected. Without an option, it waits for one with its value. */
interface Choice {
  value: string;
  option?: AquaOption;
  /** Code gave the value, and so means whichever option has it. */
  byValue?: boolean;
}

const isOn = (option: Element): boolean => selectednessOf(option).on;

/**
 * Which options of a list are selected. The rules are those of a `<select size>`, with two more: selected values are
 * remembered, so that options may come late or be replaced, and the list may name a default value.
 */
export class OptionSelection {
  /** In order. */
  selected: AquaOption[] = [];
  readonly #host: Element;
  /** An option that replaces one of the same value takes over its key, and with it the focus and the scroll position. */
  readonly #keys = new WeakMap<Element, object>();
  #options: AquaOption[] = [];
  /** Undefined while it goes by the markup. */
  #choices?: Choice[];

  constructor(host: Element) {
    this.#host = host;
  }

  get #multiple(): boolean {
    return this.#host.hasAttribute('multiple');
  }

  keyOf(option: Element): unknown {
    return this.#keys.get(option) ?? option;
  }

  /** Whether an option is selected, or would be if it were taken in. */
  isAwaited(option: Element): boolean {
    const value = optionValue(option);
    return this.#choices?.some((choice) => choice.value === value) ?? value === this.#host.getAttribute('value');
  }

  /** Selects these options and no others. */
  choose(options: AquaOption[]): void {
    this.#take(options.map((option) => ({ option, value: optionValue(option) })));
  }

  /** Selects one option for each value. */
  chooseValues(values: string[]): void {
    this.#take(this.#matched(values.map((value) => ({ value, byValue: true }))));
  }

  /** One option was selected or deselected by code. */
  set(option: AquaOption, on: boolean): void {
    const others = this.selected.filter((other) => other !== option);
    if (on) this.choose(this.#multiple ? [option, ...others] : [option]);
    else if (others.length < this.selected.length) this.choose(others);
  }

  reset(): void {
    resetSelectedness(this.#options);
    this.#choices = undefined;
    this.selected = [];
    this.follow(this.#options);
  }

  follow(options: AquaOption[]): void {
    const replacements = this.#passOnKeys(options);
    const was = new Set(this.selected);
    this.#options = options;
    // What was chosen outweighs the `selected` attributes of options that only replace others.
    if (this.#choices) for (const option of replacements) selectednessOf(option).on &&= selectednessOf(option).dirty;
    const claimants = options.filter((option) => isOn(option) && !was.has(option));
    const fallback = this.#host.getAttribute('value');
    if (!this.#choices && fallback !== null && !claimants.some((option) => selectednessOf(option).dirty))
      return this.#settle(options.filter((option) => optionValue(option) === fallback).slice(0, 1));
    const before = this.#choices?.map(({ option }) => option);
    const choices = this.#choices && this.#matched(this.#choices);
    const heirs = choices?.flatMap(({ option }, at) => (option && option !== before?.[at] ? option : [])) ?? [];
    const left = new Set(before).difference(new Set(choices?.map(({ option }) => option)));
    const kept = options.filter((option) => was.has(option) && isOn(option) && !left.has(option));
    const newcomers = this.#multiple ? [...heirs, ...claimants] : [...claimants, ...heirs].slice(-1);
    this.#settle(this.#multiple ? [...kept, ...newcomers] : [...newcomers, ...kept].slice(0, 1));
    if (!choices && !claimants.some((option) => selectednessOf(option).dirty)) return;
    const known = new Map(choices?.map((choice) => [choice.option, choice]));
    const waiting = this.#multiple || !this.selected.length ? (choices?.filter(({ option }) => !option) ?? []) : [];
    this.#choices = [
      ...this.selected.map((option) => known.get(option) ?? { option, value: optionValue(option) }),
      ...waiting,
    ];
  }

  /** Gives the new options that replace old ones. */
  #passOnKeys(options: AquaOption[]): AquaOption[] {
    const [before, now] = [new Set(this.#options), new Set(options)];
    const gone = Map.groupBy(before.difference(now), optionValue);
    return [...now.difference(before)].filter((option) => {
      const old = gone.get(optionValue(option))?.shift();
      this.#keys.set(option, (old && this.#keys.get(old)) ?? {});
      return old;
    });
  }

  /** Finds an option for each choice whose own has gone, or has been reused for another value. */
  #matched(choices: Choice[]): Choice[] {
    const present = new Set<AquaOption | undefined>(this.#options);
    const holds = ({ option, value }: Choice): boolean =>
      !!option && present.has(option) && optionValue(option) === value;
    if (choices.every(holds)) return choices;
    const taken = new Set(choices.filter(holds).map(({ option }) => option));
    const free = Map.groupBy(
      this.#options.filter((option) => !taken.has(option)),
      optionValue,
    );
    return choices.map((choice) => {
      if (holds(choice)) return choice;
      const heir = free.get(choice.value)?.shift();
      const renamed = !heir && !choice.byValue && present.has(choice.option) && choice.option;
      return renamed ? { option: renamed, value: optionValue(renamed) } : { ...choice, option: heir };
    });
  }

  #take(choices: Choice[]): void {
    this.#choices = this.#multiple ? choices : choices.slice(0, 1);
    const options = this.#choices.flatMap(({ option }) => option ?? []);
    for (const option of options) selectednessOf(option).dirty = true;
    this.#settle(options);
  }

  #settle(options: AquaOption[]): void {
    const selected = new Set(options);
    for (const option of this.#options) selectednessOf(option).on = selected.has(option);
    this.selected = this.#options.filter((option) => selected.has(option));
  }
}
