import { type Problem, problemOf } from '../../behaviors/forms/form-control.js';
import { readNumber, signsOf } from '../../behaviors/forms/numbers.js';
import { localeOf, watchLanguage } from '../../core/locale.js';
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
  /** The language that the text is written in, which lags behind `lang` until the text is written again. */
  #locale?: string;

  constructor(host: HTMLElement, input: HTMLInputElement) {
    this.#host = host;
    this.#input = input;
  }

  followAttributes(): void {
    for (const name of ['min', 'max', 'step', 'required', 'readonly', 'value']) {
      setAttribute(this.twin, name, this.#host.getAttribute(name));
    }
  }

  /** Writes the same number in the host's present language. Text that is no number stays as it was typed. */
  followLanguage(): void {
    watchLanguage(this.#host);
    if (this.#locale === localeOf(this.#host)) return;
    if (this.#unreadable) this.#locale = localeOf(this.#host);
    else this.#show();
  }

  #show(): void {
    this.#locale = localeOf(this.#host);
    this.#input.value = this.twin.value.replace('.', signsOf(this.#locale).decimal ?? '.');
  }

  write(value: string): void {
    // A framework writes back what it has just read, which must not disturb "1," on its way to "1,5".
    const typed = readNumber(this.#input.value, this.#locale);
    const echo = typed === undefined ? value === '' : value !== '' && +typed === +value;
    if (echo && this.#host.matches(':focus')) return this.read();
    this.#unreadable = false;
    this.twin.value = value;
    this.#show();
  }

  read(): void {
    const number = readNumber(this.#input.value, this.#locale);
    this.twin.value = number ?? '';
    this.#unreadable = number === undefined && !!this.#input.value.trim();
  }

  get problem(): Problem | undefined {
    if (!this.#unreadable) return problemOf(this.twin);
    const example = (1234.5).toLocaleString(this.#locale);
    // English has a use for both the point and the comma, so it reads what other languages leave in doubt.
    const cause = readNumber(this.#input.value, 'en')
      ? '“{0}” can be read in more than one way. Write it like {1}.'
      : '“{0}” is not a number. Write it like {1}.';
    return [{ badInput: true }, sayWith(this.#host, cause, this.#input.value, example)];
  }
}
