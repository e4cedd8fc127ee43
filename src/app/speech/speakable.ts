import { focusedElement } from '../../behaviors/keyboard/focus.js';
import { closest, findWithin, plainText } from '../../core/tree.js';
import type { AquaMenuItem } from '../../menus/menu-item/menu-item.js';

export interface Speakable {
  name: string;
  element: HTMLElement;
}

/** What can be said now: the buttons of the dialog that has focus, or else the menu commands that would work. */
export function speakableItems(owner: Document): Speakable[] {
  const dialog = closest(focusedElement(owner), 'dialog');
  const elements = dialog
    ? findWithin<HTMLElement & { isDisabled: boolean }>(dialog, 'aqua-button').filter(
        (button) => !button.isDisabled && button.checkVisibility(),
      )
    : findWithin(owner.body, 'aqua-menu-bar').flatMap((bar) =>
        findWithin<AquaMenuItem>(bar, 'aqua-menu-item').filter((item) => item.available),
      );
  const items = elements.map((element) => ({
    element,
    name: ((element as AquaMenuItem).text ?? plainText(element)).replace(/…$/, ''),
  }));
  return items.filter(({ name }, index) => name && items.findIndex((other) => other.name === name) === index);
}

/** The item that one of a recognizer's guesses names. Case, accents, spaces and punctuation do not count. */
export function matchSpoken(guesses: string[], items: Speakable[], locale: string | undefined): Speakable | undefined {
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  const letters = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}]/gu, '');
  return guesses.map((guess) => items.find(({ name }) => !compare(letters(name), letters(guess)))).find(Boolean);
}
