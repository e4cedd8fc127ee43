import { type Problem, problemOf } from '../../behaviors/forms/form-control.js';
import { decimalSign, readNumber } from '../../behaviors/forms/numbers.js';
import { localeOf } from '../../core/locale.js';
import { sayWith } from '../../core/strings.js';
import { setAttribute } from '../../core/tree.js';

/**
 * A text field's `type="number"`. A native one follows the browser's language rather than the page's, and drops what it
 * does not expect, so "1,5" can become 15. Here the user types free text, and an unseen native one checks the number.
 */
export class NumberEntry {
  readonly twin = Object.assign(document.createElement('input'), { type: 'number' });
  readonly #host: HTMLElement;
  readonly #input: HTMLInputElement;
  #unreadable = false;

  constructor(host: HTMLElement, input: HTMLInputElement) {
    this.#host = host;
    this.#input = input;
  }

  followAttributes(): void {
    for (const name of ['min', 'max', 'step', 'required', 'readonly', 'value']) {
      setAttribute(this.twin, name, this.#host.getAttribute(name));
    }
  }

  write(value: string): void {
    // A framework writes back what it has just read, which must not disturb "1," on its way to "1,5".
    const typed = readNumber(this.#input.value, localeOf(this.#host));
    const echo = typed === undefined ? value === '' : value !== '' && +typed === +value;
    if (echo && this.#host.matches(':focus')) return this.read();
    this.#unreadable = false;
    this.twin.value = value;
    this.#input.value = this.twin.value.replace('.', decimalSign(localeOf(this.#host)));
  }

  read(): void {
    const number = readNumber(this.#input.value, localeOf(this.#host));
    this.twin.value = number ?? '';
    this.#unreadable = number === undefined && !!this.#input.value.trim();
  }

  get problem(): Problem | undefined {
    if (!this.#unreadable) return problemOf(this.twin);
    const example = (1234.5).toLocaleString(localeOf(this.#host));
    return [
      { badInput: true },
      sayWith(this.#host, '“{0}” is not a number. Write it like {1}.', this.#input.value, example),
    ];
  }
}
