import type { AquaOption } from '../option/option.js';
import { isDisabled, optionValue } from '../option/options.js';
import { resetSelectedness, selectednessOf } from '../option/selectedness.js';

/** What code or the user last chose. */
interface Request {
  value: string;
  option?: AquaOption;
  /** Code gave the value, and so means whichever option has it. */
  byValue?: boolean;
  /** No option has had the value yet, and none stands in for it. */
  waiting?: boolean;
}

/**
 * Which option of a pop-up button is chosen. The rules are those of a `<select>`, with two more: a chosen value is
 * remembered, so that options may come late or be replaced, and the control may name a default value.
 */
export class OptionChoice {
  chosen: AquaOption | undefined;
  readonly #host: Element;
  #options: AquaOption[] = [];
  #request?: Request;
  /** Nothing is chosen on purpose, until an option comes or goes. */
  #cleared = false;

  constructor(host: Element) {
    this.#host = host;
  }

  /** The value of the option that it would take, if that arrived. */
  get wantedValue(): string | null {
    return this.#request?.value ?? this.#host.getAttribute('value');
  }

  /** Chooses an option, or none. */
  choose(option: AquaOption | undefined): void {
    this.#request = option && { option, value: optionValue(option) };
    this.#cleared = !option;
    if (option) selectednessOf(option).dirty = true;
    this.#settleOn(option);
  }

  chooseValue(value: string): void {
    const option = this.#having(value);
    this.choose(option);
    this.#request = { option, value, byValue: true, waiting: !option };
    this.#cleared = false;
  }

  /** Forgets the choice, and goes by the options' own state. */
  release(): void {
    this.chosen = this.#request = undefined;
    this.#cleared = false;
    this.follow(this.#options);
  }

  reset(): void {
    resetSelectedness(this.#options);
    this.release();
  }

  /** The default value has changed, which matters until code or the user has chosen. */
  followDefault(): void {
    if (!this.#request && !this.#cleared) this.reset();
  }

  follow(options: AquaOption[]): void {
    const before = this.#options;
    this.#options = options;
    const claimant = options.findLast((option) => {
      const { on, dirty, marked } = selectednessOf(option);
      return on && (dirty || marked) && option !== this.chosen;
    });
    if (claimant && selectednessOf(claimant).dirty) return this.choose(claimant);
    if (claimant && this.#request) {
      // A `selected` attribute overrules a request, unless it comes with options that replace the requested one.
      this.#request.waiting = false;
      if (before.includes(claimant) || this.#present(this.#request.option)) this.#request = undefined;
    }
    this.#cleared &&=
      !claimant && options.length === before.length && options.every((option, index) => option === before[index]);
    if (this.#cleared) return;
    const requested = this.#requested();
    if (requested && this.#request) this.#request.waiting = false;
    const kept = this.chosen && selectednessOf(this.chosen).on ? this.#present(this.chosen) : undefined;
    this.#settleOn(this.#request?.waiting ? undefined : (requested ?? claimant ?? kept ?? this.#standIn()));
  }

  #requested(): AquaOption | undefined {
    const option = this.#present(this.#request?.option);
    const holds = option && !(this.#request?.byValue && optionValue(option) !== this.#request.value);
    return holds ? option : this.#having(this.wantedValue);
  }

  #standIn(): AquaOption | undefined {
    return this.#having(this.#host.getAttribute('value')) ?? this.#options.find((option) => !isDisabled(option));
  }

  #present(option: AquaOption | undefined): AquaOption | undefined {
    return option && this.#options.includes(option) ? option : undefined;
  }

  #having(value: string | null): AquaOption | undefined {
    return value === null ? undefined : this.#options.find((option) => optionValue(option) === value);
  }

  #settleOn(chosen: AquaOption | undefined): void {
    this.chosen = chosen;
    for (const option of this.#options) selectednessOf(option).on = option === chosen;
  }
}
