import { type TemplateResult, html } from 'lit';
import { focusedElement } from '../../behaviors/keyboard/focus.js';
import { closest } from '../../core/tree.js';
import type { BaseElement } from '../../core/base-element.js';
import { bubbling, emit, isComposing } from '../../core/events.js';
import { say } from '../../core/strings.js';
import type { ViewModel } from './view-model.js';

/** Renames the active item in place. The view only tells of the new name; the caller changes its data. */
export class Renaming {
  readonly #host: BaseElement;
  readonly #model: ViewModel;
  readonly #nameOf: (item: unknown) => string;
  #editing?: { item: unknown; text: string; refused?: string };

  constructor(host: BaseElement, model: ViewModel, nameOf: (item: unknown) => string) {
    this.#host = host;
    this.#model = model;
    this.#nameOf = nameOf;
  }

  get active(): boolean {
    return !!this.#editing;
  }

  start(): void {
    const { rows, active } = this.#model;
    if (!this.#model.canSelect(active)) return;
    const text = this.#nameOf(rows[active]);
    this.#editing = { item: rows[active], text };
    this.#host.requestUpdate();
    this.#host.flush();
    const field = this.#host.find<HTMLInputElement>('.rename');
    field?.focus({ preventScroll: true });
    field?.setSelectionRange(0, text.search(/(?!^)\.[^.]*$|$/));
  }

  /** A listener that cancels `aqua-rename` keeps the field open, with what was typed. */
  #finish(accept: boolean, refocus: boolean): void {
    const editing = this.#editing;
    if (!editing) return;
    const { item, text: name } = editing;
    this.#editing = undefined;
    const changed = accept && name.trim() && name !== this.#nameOf(item);
    if (changed && !emit(this.#host, 'aqua-rename', { item, name }, { ...bubbling, cancelable: true }) && refocus)
      this.#editing = { ...editing, refused: name };
    else if (refocus) this.#host.find('.scroller')?.focus({ preventScroll: true });
    this.#host.requestUpdate();
  }

  // An alert that says why a name was refused takes focus for a while. That name is not offered again.
  #onBlur(): void {
    const refused = this.#editing?.refused === this.#editing?.text;
    const explaining = refused && closest(focusedElement(this.#host.ownerDocument), 'aqua-alert');
    if (!explaining && !this.#host.find('.rename:focus')) this.#finish(!refused, false);
  }

  handleEvent(event: Event): void {
    const { key } = event as KeyboardEvent;
    event.stopPropagation();
    if (event.type === 'input' && this.#editing) this.#editing.text = (event.target as HTMLInputElement).value;
    else if (event.type === 'blur') queueMicrotask(() => this.#onBlur());
    else if ((key === 'Enter' || key === 'Escape') && !isComposing(event as KeyboardEvent)) {
      event.preventDefault();
      this.#finish(key === 'Enter', true);
    }
  }

  render(index: number): TemplateResult | undefined {
    const { keyOf, rows, active } = this.#model;
    if (!this.#editing || index !== active || keyOf(rows[index]) !== keyOf(this.#editing.item)) return undefined;
    return html`
      <input
        class="rename"
        aria-label=${say(this.#host, 'Name')}
        .value=${this.#editing.text}
        @input=${this}
        @keydown=${this}
        @blur=${this}
      />
    `;
  }
}
