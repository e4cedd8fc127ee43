import { type Decorator, backed } from '../../core/attributes.js';

/**
 * A whole number that lives in an attribute, read and written as HTML does for `maxlength` or `rows`. A fallback of -1
 * means that there is no limit, and that 0 is one. Otherwise the count is at least 1.
 */
export function count(fallback: number, name?: string): Decorator {
  const least = fallback < 0 ? 0 : 1;
  return backed(
    (value, reject) => {
      const number = parseInt(value ?? '', 10);
      if (value?.trim() && Number.isNaN(number)) reject('a number');
      return number >= least && number === (number | 0) ? number | 0 : fallback;
    },
    name,
    (value) => {
      if (value == null) return null;
      const number = Number(value) | 0;
      if (!least && number < fallback)
        throw new DOMException(`${name} expects 0 or more, or -1 for no limit, but got ${number}.`, 'IndexSizeError');
      return String(number < least ? fallback : number);
    },
  );
}
