/** The pseudo-classes that ask about what the other files supply. Only those of a selector's last compound are answered. */
import { contains, rootOf } from '../core/tree.js';
import { deepFocus } from './focus.js';
import { controlInternalsOf, internalsOf } from './internals.js';
import { isModal, isOpenPopover } from './layers.js';
import { replace } from './supply.js';

/** An answer of undefined leaves the question to the DOM. */
const answers: Record<string, (element: Element, argument: string) => boolean | undefined> = {
  state: (element, name) => !!internalsOf(element)?.states.has(name),
  modal: isModal,
  'popover-open': isOpenPopover,
  open: (element) => element.hasAttribute('open'),
  defined: isDefined,
  disabled: (element) => controlInternalsOf(element)?.isDisabled,
  enabled: (element) => opposite(controlInternalsOf(element)?.isDisabled),
  valid: (element) => opposite(isInvalid(element)),
  invalid: isInvalid,
  focus: (element) => element.isConnected && rootOf(element).activeElement === element,
  'focus-within': (element) => contains(element, deepFocus()),
};

const opposite = (answer: boolean | undefined): boolean | undefined => (answer === undefined ? undefined : !answer);

function isDefined(element: Element): boolean {
  const definition = customElements.get(element.localName);
  return definition ? element instanceof definition : !element.localName.includes('-');
}

function isInvalid(element: Element): boolean | undefined {
  const internals = controlInternalsOf(element);
  return internals && internals.willValidate && !internals.validity.valid;
}

/** A pseudo-class with any argument, where no combinator follows before the next comma. */
const lastPseudoClass = /:([a-z-]+)(?:\(([\w-]+)\))?(?=[^\s>+~,]*(?:,|$))/g;

function answered(element: Element, selector: string): string {
  return selector.replace(lastPseudoClass, (whole, name: string, argument = '') => {
    const answer = answers[name]?.(element, argument);
    if (answer === undefined) return whole;
    // No element has this attribute.
    return answer ? ':not([aqua-never])' : '[aqua-never]';
  });
}

/** Those that neither DOM can search for. */
const unsearchable = /:(state\(|modal|popover-open)/;

export function supplySelectors(): void {
  const { matches } = Element.prototype;
  replace(Element.prototype, {
    matches(selector: string) {
      return matches.call(this, answered(this, String(selector)));
    },
  });
  for (const parent of [Element.prototype, ShadowRoot.prototype, document]) {
    const { querySelector, querySelectorAll } = parent;
    replace(parent, {
      querySelectorAll(selector: string) {
        const anyDefinition = String(selector).replace(/(?<=[\w\]]):defined/g, '');
        const found = querySelectorAll.call(this, anyDefinition);
        return anyDefinition === selector ? found : [...found].filter(isDefined);
      },
      querySelector(selector: string) {
        if (!unsearchable.test(selector)) return querySelector.call(this, selector);
        return [...this.querySelectorAll('*')].find((element) => element.matches(selector)) ?? null;
      },
    });
  }
}
