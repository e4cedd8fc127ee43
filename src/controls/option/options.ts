/**
 * Reads `aqua-option` and native `<option>` alike. It goes by attributes, since a parent can be upgraded before its
 * children are.
 */
import { warn } from '../../core/errors.js';
import { isElement, isTag } from '../../core/nodes.js';
import { labelText } from '../../core/tree.js';
import type { AquaOption } from './option.js';

const optionTags = 'aqua-option,option';
const lineTags = `${optionTags},aqua-separator,hr`;

/** What an owner's `Children` must watch. */
export const optionChanges: MutationObserverInit = {
  subtree: true,
  characterData: true,
  attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden', 'icon'],
};

export const isOption = (item: unknown): item is AquaOption => isTag(item, 'aqua-option', 'option');

/** Every option, also the hidden ones. */
export const optionsIn = (owner: Element): AquaOption[] => [...owner.querySelectorAll<AquaOption>(optionTags)];

/** Its content, with white space collapsed. Ours may have a `label` in place of content. */
export const optionContent = (option: Element): string =>
  isTag(option, 'option') ? option.text : labelText(option) || (option.getAttribute('label') ?? '');

/** The words that are drawn. */
export const optionText = (option: Element): string => option.getAttribute('label') || optionContent(option);
export const optionValue = (option: Element): string => option.getAttribute('value') ?? optionContent(option);

export const groupOf = (line: Element): HTMLOptGroupElement | null => line.closest('optgroup');
export const isDisabled = (option: Element): boolean => option.hasAttribute('disabled') || !!groupOf(option)?.disabled;
export const isHidden = (line: Element): boolean => line.hasAttribute('hidden') || !!groupOf(line)?.hidden;
/** Whether the user can choose it. */
export const isOffered = (option: Element): boolean => !isHidden(option) && !isDisabled(option);

/** The options and separators of one `<optgroup>`, or those that stand between two. */
export interface Section {
  group: HTMLOptGroupElement | null;
  lines: HTMLElement[];
}

/** What is drawn, in order. */
export function sectionsIn(owner: Element): Section[] {
  const sections: Section[] = [];
  for (const line of owner.querySelectorAll<HTMLElement>(lineTags)) {
    if (isHidden(line)) continue;
    const group = groupOf(line);
    const last = sections.at(-1);
    if (last?.group === group) last.lines.push(line);
    else sections.push({ group, lines: [line] });
  }
  return sections;
}

/** An option as it was when the user went to it. */
export interface OptionMark {
  option: Element;
  value: string;
}

export const markOf = (option: Element): OptionMark => ({ option, value: optionValue(option) });

/** Finds a marked option again by its value, since a framework may have replaced its element or reused it for another. */
export function findMarked(options: AquaOption[], mark: OptionMark | undefined): AquaOption | undefined {
  const alike = mark ? options.filter((option) => optionValue(option) === mark.value) : [];
  return alike.find((option) => option === mark?.option) ?? alike[0];
}

/** Whether a child looks meant as a choice, but is none and holds none. */
function isStray(node: Node): boolean {
  const hasWords = !!node.textContent?.trim();
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE && hasWords;
  if (node.matches(`${lineTags},optgroup,script,style,[slot],[hidden]`) || node.querySelector(lineTags)) return false;
  // Any other element of ours may be there to serve the control, as a help tag is.
  return (
    node.matches('slot,aqua-menu-item,aqua-radio,aqua-checkbox') || (hasWords && !node.localName.startsWith('aqua-'))
  );
}

export function warnOfStrayOptions(owner: Element): void {
  if ([...owner.childNodes].some(isStray)) warn(owner, 'A child is not a choice. Write <aqua-option> or <option>.');
}
