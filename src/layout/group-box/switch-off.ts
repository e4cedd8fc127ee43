import type { BaseElement } from '../../core/base-element.js';

type Control = HTMLElement & Partial<Pick<BaseElement, 'setState' | 'requestUpdate'>> & { commit?(): void };

const natives = 'button,input,select,textarea';

/** The boxes that hold each control off. Boxes nest, so there may be several. */
const holders = new WeakMap<Element, Set<SwitchOff>>();

function apply(control: Control, off: boolean): void {
  if (control.matches(natives)) return void control.toggleAttribute('disabled', off);
  control.setState?.('switched-off', off);
  control.requestUpdate?.();
  control.commit?.();
}

/**
 * Disables what a group box holds, as a fieldset would; a fieldset in a shadow tree does not reach slotted content. Our
 * controls get a custom state. Native ones have only their attribute, which is taken off again.
 */
export class SwitchOff {
  #held = new Set<Element>();

  hold(elements: Element[]): void {
    const isControl = (element: Element): boolean =>
      element.matches(natives) ? holders.has(element) || !element.hasAttribute('disabled') : 'setState' in element;
    const wanted = new Set(elements.filter(isControl));
    for (const control of this.#held.difference(wanted)) {
      const boxes = holders.get(control);
      if (boxes?.delete(this) && !boxes.size && holders.delete(control)) apply(control as Control, false);
    }
    for (const control of wanted.difference(this.#held)) {
      holders.set(control, (holders.get(control) ?? new Set()).add(this));
      apply(control as Control, true);
    }
    this.#held = wanted;
  }
}
