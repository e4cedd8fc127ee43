import { type RootPart, render } from 'lit';
import { focusFirst, tabStops } from '../../behaviors/keyboard/focus.js';
import { isNode } from '../../core/nodes.js';
import { contains } from '../../core/tree.js';
import { sameValues } from '../rows/items.js';

/** Where in a view's rows the user is at work. */
export interface Attention {
  focused?: HTMLElement;
  pressed?: Element;
}

/** Controls that hold nothing which a new one would lack. */
const replaceable =
  ':is(a,button,[role=button],[role=checkbox],[role=switch],[type=button],[type=checkbox],[type=radio]):not([aria-expanded=true])';

/** What is in one cell, or in one row of a list: text, a node or a Lit template. */
export class Content {
  readonly element: HTMLElement;
  readonly #host: Element;
  #value: unknown = '';
  #part?: RootPart;
  #inputs: unknown[] = [];
  #isNode = false;

  constructor(element: HTMLElement, host: Element) {
    this.element = element;
    this.#host = host;
  }

  show(value: unknown): void {
    this.#inputs = [];
    if (this.#part || typeof value !== 'string') {
      if (!this.#part && this.#value) this.element.replaceChildren();
      this.#part = render(value, this.element, { host: this.#host });
    } else if (value !== this.#value) this.element.textContent = value;
    this.#value = value;
  }

  /**
   * Shows what `make` gives, unless it would be made from the same inputs as last time. A node that the user is
   * pressing or working in is replaced only once they have left it. A template is updated in place, and need not wait.
   */
  showFrom(
    inputs: unknown[],
    make: () => unknown,
    attention: Attention,
    wrap = (made: unknown): unknown => made,
  ): void {
    if (sameValues(inputs, this.#inputs)) return;
    const focused = contains(this.element, attention.focused) ? attention.focused : undefined;
    const inUse = (focused && !focused.matches(replaceable)) || contains(this.element, attention.pressed);
    if (inUse && this.#inputs.length && this.#isNode) return;
    const stop = focused ? tabStops(this.element).indexOf(focused) : -1;
    const made = make();
    this.show(wrap(made));
    this.#inputs = inputs;
    this.#isNode = Array.isArray(made) ? made.some(isNode) : isNode(made);
    if (stop >= 0 && !focused?.isConnected) focusFirst([tabStops(this.element)[stop]]);
  }

  /** Lets directives that are waiting for something stop. */
  discard(): void {
    this.#part?.setConnected(false);
  }
}
