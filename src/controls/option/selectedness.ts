/** Whether an option is selected. As in HTML, the option keeps that itself, so it can be set before it has an owner. */
import { Contract } from '../../core/contract.js';
import { isTag } from '../../core/nodes.js';

/** A pop-up button or a list, which has the last word on its options. */
export interface OptionOwner {
  readonly form: HTMLFormElement | null;
  readonly options: readonly Element[];
  isSelected(option: Element): boolean;
  setSelected(option: Element, selected: boolean): void;
  /** One of our options has come, gone or changed, and no observer has reported it yet. */
  optionChanged(option: Element): void;
}

export interface Selectedness {
  on: boolean;
  /** Code or the user has set it, so it no longer follows the `selected` attribute. */
  dirty: boolean;
  /** Whether it had that attribute when it was last looked at. */
  marked: boolean;
}

export const optionOwners = new Contract<OptionOwner>('option-owner');
const states = new Contract<Selectedness>('selectedness');

export function ownerOf(option: Element): OptionOwner | undefined {
  const parent = option.parentElement;
  return parent ? (optionOwners.of(parent) ?? ownerOf(parent)) : undefined;
}

export function setSelectedByCode(option: Element, on: boolean): void {
  Object.assign(selectednessOf(option), { on, dirty: true });
  ownerOf(option)?.setSelected(option, on);
}

/** A native option knows only of a `<select>`. These members make it answer for our controls too, while it is in one. */
function adoptNative(option: HTMLOptionElement): void {
  const native = Object.getPrototypeOf(option);
  const own = (name: string): unknown => Reflect.get(native, name, option);
  Object.defineProperties(option, {
    selected: {
      configurable: true,
      get: () => ownerOf(option)?.isSelected(option) ?? own('selected'),
      set(on: unknown) {
        Reflect.set(native, 'selected', on, option);
        setSelectedByCode(option, !!on);
      },
    },
    index: { configurable: true, get: () => ownerOf(option)?.options.indexOf(option) ?? own('index') },
    form: { configurable: true, get: () => ownerOf(option)?.form ?? own('form') },
  });
}

/** An option's state, brought up to date with its `selected` attribute. */
export function selectednessOf(option: Element): Selectedness {
  const marked = option.hasAttribute('selected');
  let state = states.of(option);
  if (!state) {
    const on = isTag(option, 'option') ? option.selected : marked;
    states.offer(option, (state = { on, dirty: on !== marked, marked }));
    if (isTag(option, 'option')) adoptNative(option);
  }
  if (!state.dirty && state.marked !== marked) state.on = marked;
  state.marked = marked;
  return state;
}

/** Takes options back to what their markup says. */
export function resetSelectedness(options: Element[]): void {
  for (const state of options.map(selectednessOf)) Object.assign(state, { on: state.marked, dirty: false });
}
