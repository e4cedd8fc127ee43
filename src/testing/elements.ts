/** Plain members of elements: reflected attributes and references. */
import { rootOf, setAttribute } from '../core/tree.js';
import { supply, supplyGlobals } from './supply.js';

const ariaTexts = [
  ['Atomic', 'AutoComplete', 'Busy', 'Checked', 'ColCount', 'ColIndex', 'Current', 'Description', 'Disabled'],
  ['Expanded', 'HasPopup', 'Hidden', 'Invalid', 'KeyShortcuts', 'Label', 'Level', 'Live', 'Modal', 'MultiSelectable'],
  ['Orientation', 'PosInSet', 'Pressed', 'ReadOnly', 'Required', 'RoleDescription', 'RowCount', 'RowIndex'],
  ['Selected', 'SetSize', 'Sort', 'ValueMax', 'ValueMin', 'ValueNow', 'ValueText'],
].flat();
const ariaReferences = ['Controls', 'DescribedBy', 'ErrorMessage', 'LabelledBy'];

function reflectText(property: string, attribute: string): void {
  supply(Element.prototype, {
    get [property]() {
      return this.getAttribute(attribute);
    },
    set [property](value: unknown) {
      setAttribute(this, attribute, value == null ? null : String(value));
    },
  });
}

function reflectElements(property: string, attribute: string): void {
  const given = new WeakMap<Element, Element[] | null>();
  supply(Element.prototype, {
    get [property]() {
      const ids = this.isConnected ? this.getAttribute(attribute)?.split(/\s+/) : undefined;
      return given.get(this) ?? ids?.flatMap((id) => rootOf(this).getElementById(id) ?? []) ?? null;
    },
    set [property](elements: Element[] | null) {
      given.set(this, elements);
    },
  });
}

export function supplyElements(): void {
  for (const name of ariaTexts) reflectText(`aria${name}`, `aria-${name.toLowerCase()}`);
  for (const name of ariaReferences) reflectElements(`aria${name}Elements`, `aria-${name.toLowerCase()}`);
  supply(HTMLElement.prototype, {
    get inert() {
      return this.hasAttribute('inert');
    },
    set inert(on: boolean) {
      this.toggleAttribute('inert', !!on);
    },
  });
  supplyGlobals({
    CSS: { supports: () => false, escape: (text: string) => text.replace(/[^\w-]/gu, '\\$&') },
    reportError: (error: unknown) => console.error(error),
  });
}
