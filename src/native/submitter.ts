/** The properties behind a submit button's `form…` attributes, which read as those of the native button that stands in. */
import { standInFor } from '../controls/button/form-action.js';
import { Submitter } from '../controls/button/submitter.js';
import { isOn } from '../core/attributes.js';
import { setAttribute } from '../core/tree.js';

for (const name of ['formAction', 'formMethod', 'formEnctype', 'formTarget', 'formNoValidate'] as const) {
  const attribute = name.toLowerCase();
  Object.defineProperty(Submitter.prototype, name, {
    get(this: Element) {
      return standInFor(this)[name];
    },
    set(this: Element, value: unknown) {
      if (name === 'formNoValidate') this.toggleAttribute(attribute, isOn(value));
      // React calls a function itself.
      else setAttribute(this, attribute, value == null || typeof value === 'function' ? null : String(value));
    },
  });
}
