import type { BaseElement } from '../../core/base-element.js';

type Control = Element & Partial<Pick<BaseElement, 'setState' | 'requestUpdate'>> & { commit?(): void };

const natives = 'button,input,select,textarea';

/** The boxes that hold each control off, since boxes nest, and how to let it go. */
const held = new WeakMap<Element, { boxes: Set<SwitchOff>; release(): void }>();

/** A native control has only its attribute, so what the page does to that meanwhile is noted for later. */
function holdNative(control: Element): () => void {
  let own = control.hasAttribute('disabled');
  const note = (records: MutationRecord[]): void => {
    if (records.length) own = control.hasAttribute('disabled');
  };
  const observer = new MutationObserver((records) => {
    note(records);
    control.toggleAttribute('disabled', true);
    observer.takeRecords();
  });
  control.toggleAttribute('disabled', true);
  observer.observe(control, { attributeFilter: ['disabled'] });
  return () => {
    note(observer.takeRecords());
    observer.disconnect();
    control.toggleAttribute('disabled', own);
  };
}

function holdOurs(control: Control): () => void {
  const set = (off: boolean): void => {
    control.setState?.('switched-off', off);
    control.requestUpdate?.();
    control.commit?.();
  };
  set(true);
  return () => set(false);
}

/** Whether a group box has disabled an element of ours. */
export const isSwitchedOff = (element: Element): boolean => element.matches(':state(switched-off)');

/** Disables what a group box holds, as a fieldset would; a fieldset in a shadow tree does not reach slotted content. */
export class SwitchOff {
  #controls = new Set<Element>();

  hold(elements: Element[]): void {
    const wanted = new Set(elements.filter((element) => element.matches(natives) || 'setState' in element));
    for (const control of this.#controls.difference(wanted)) {
      const entry = held.get(control);
      if (entry?.boxes.delete(this) && !entry.boxes.size && held.delete(control)) entry.release();
    }
    for (const control of wanted.difference(this.#controls)) {
      const entry = held.get(control) ?? {
        boxes: new Set(),
        release: (control.matches(natives) ? holdNative : holdOurs)(control),
      };
      entry.boxes.add(this);
      held.set(control, entry);
    }
    this.#controls = wanted;
  }
}
