import type { BaseElement } from '../../core/base-element.js';

/**
 * How an element stands in a form grid, if not with its `label` in the first column and itself in the second.
 * `whole`: in the second column, label and all. `close`: so too, and without margins. `wide`: across both.
 */
export type FormPlace = 'whole' | 'close' | 'wide';

/** Call it as the element is constructed. */
export function takeFormPlace(element: BaseElement, place: FormPlace): void {
  element.setState(`form-${place}`, true);
}
