/** Options are read through their attributes, since a parent can be upgraded before its children are. */
import { labelText } from '../../core/tree.js';

export interface OptionOwner {
  isSelected(option: HTMLElement): boolean;
  setSelected(option: HTMLElement, selected: boolean): void;
}

export const optionText = (option: Element): string => option.getAttribute('label') || labelText(option);
export const optionValue = (option: Element): string => option.getAttribute('value') ?? optionText(option);
export const isDisabled = (option: Element): boolean => option.hasAttribute('disabled');

/** The options that were selected from code before they had an owner. Each is told of only once. */
export function takeWanted(options: HTMLElement[]): HTMLElement[] {
  const wanted = (options as (HTMLElement & { wanted?: boolean })[]).filter((option) => option.wanted);
  for (const option of wanted) option.wanted = false;
  return wanted;
}

/** What an owner's `Children` must watch. */
export const optionChanges: MutationObserverInit = {
  subtree: true,
  characterData: true,
  attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden', 'icon'],
};
