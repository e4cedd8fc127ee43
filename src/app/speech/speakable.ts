import { focusedElement } from '../../behaviors/keyboard/focus.js';
import { isTag } from '../../core/nodes.js';
import type { Phrase } from '../../core/phrases.js';
import { say } from '../../core/strings.js';
import { closest, findWithin, plainText } from '../../core/tree.js';
import type { AquaButton } from '../../controls/button/button.js';
import type { AquaMenuItem } from '../../menus/menu-item/menu-item.js';

export interface Speakable {
  name: string;
  element: HTMLElement;
}

/** One thing that a recognizer may have heard. */
export type Guess = Pick<SpeechRecognitionAlternative, 'transcript' | 'confidence'>;

/** What a command that discards work needs. A recognizer that gives no confidence cannot choose one. */
const highConfidence = 0.8;

const discardingNames: Phrase[] = [
  'Delete',
  'Discard Changes',
  'Don’t Save',
  'Replace',
  'Restore Defaults',
  'Revert',
  'Save Anyway',
];
const discardingWords =
  /\b(clear|close|cut|delete|discard|empty|erase|overwrite|paste|quit|reload|remove|reset|restart|revert|trash|undo|log.?out|shut.?down)\b/i;

/** An author need not have marked it, so its words and its value count too. */
function discardsWork({ name, element }: Speakable): boolean {
  const words = [name, element.getAttribute('command'), element.getAttribute('value')].join(' ');
  // The phrase may be only part of the name, as in "Replace All".
  const isNamed = (phrase: Phrase): boolean =>
    [phrase, say(element, phrase)].some((each) =>
      lettersOf(name).toLowerCase().includes(lettersOf(each).toLowerCase()),
    );
  return element.hasAttribute('destructive') || discardingWords.test(words) || discardingNames.some(isNamed);
}

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}]/gu, '');

/** What can be said now: the buttons of the dialog that has focus, or else the menu commands that would work. */
export function speakableItems(owner: Document): Speakable[] {
  const dialog = closest(focusedElement(owner), 'dialog');
  const elements = dialog
    ? findWithin<AquaButton>(dialog, 'aqua-button').filter((button) => !button.isDisabled && button.checkVisibility())
    : findWithin(owner.body, 'aqua-menu-bar').flatMap((bar) =>
        findWithin<AquaMenuItem>(bar, 'aqua-menu-item').filter((item) => item.available),
      );
  const items = elements.map((element) => ({
    element,
    name: (isTag(element, 'aqua-menu-item') ? element.text : plainText(element)).replace(/…$/, ''),
  }));
  return items.filter(({ name }, index) => name && items.findIndex((other) => other.name === name) === index);
}

/**
 * The item that the best possible guess names. Case, accents, spaces and punctuation do not count. It is in doubt if it
 * discards work, unless the recognizer is sure of it.
 */
export function matchSpoken(
  guesses: Guess[],
  items: Speakable[],
  locale: string | undefined,
): { item: Speakable; inDoubt: boolean } | undefined {
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  for (const [rank, { transcript, confidence }] of guesses.entries()) {
    const item = items.find(({ name }) => !compare(lettersOf(name), lettersOf(transcript)));
    const isSure = rank === 0 && confidence >= highConfidence;
    if (item) return { item, inDoubt: !isSure && discardsWork(item) };
  }
  return undefined;
}
