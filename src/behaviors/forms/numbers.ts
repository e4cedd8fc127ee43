/** Numbers as people write them, and stepping without drift. */

/** Digits of any script as ASCII, without the marks that only steer text direction. */
export function plainDigits(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[^\P{Nd}0-9]/gu, (digit) => {
      // Each script's digits are ten code points in a row, starting with zero.
      let value = 0;
      while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) as number) - value - 1))) value++;
      return String(value % 10);
    });
}

export function decimalSign(locale?: string): string {
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5).charAt(1);
}

const grouped = /^[1-9]\d{0,2}([., '])(\d{2,3}\1)*\d{3}$/;

/**
 * A typed number as HTML writes it, such as `-1234.5`; undefined if it is none. The locale settles the one ambiguous
 * case, a single sign before three digits.
 */
export function readNumber(typed: string, locale?: string): string | undefined {
  const text = plainDigits(typed).trim().replace(/[−‒–]/g, '-').replace(/[’٬]/g, "'").replace(/\s/g, ' ');
  const [, sign, body, exponent = ''] = /^([+-]?) ?([\d.,٫ ']+)(e[+-]?\d+)?$/i.exec(text) ?? [];
  if (!body || !/\d/.test(body)) return undefined;
  const groupSign = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1e6).charAt(1);
  const signs = body.replace(/\d/g, '');
  const onlyGroups = grouped.test(body) && (signs.length > 1 || signs === groupSign || /[ ']/.test(signs));
  const [, whole = body, point, fraction] = (!onlyGroups && /^(.*)([.,٫])(\d*)$/.exec(body)) || [];
  if (!/^\d*$/.test(whole) && !(grouped.test(whole) && !whole.includes(point as string))) return undefined;
  const result = `${sign === '-' ? sign : ''}${whole.replace(/\D/g, '') || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
  return Number.isFinite(+result) ? result : undefined;
}

export interface Steps {
  min?: number;
  max?: number;
  step: number;
  /** Where steps are counted from if there is no `min`, as a native input counts from its `value` attribute. */
  base?: number;
  /** Past one end, start again at the other. */
  wrap?: boolean;
}

function decimalsOf(value: number): number {
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  return Math.max(0, digits.replace(/^-?\d\.?/, '').length - +exponent);
}

/** Moves by whole steps counted from `min`. A value between two steps goes to the next one in that direction. */
export function stepNumber(
  value: number,
  count: number,
  { min = -Infinity, max = Infinity, step, wrap, base: start = 0 }: Steps,
): number {
  const base = Number.isFinite(min) ? min : start;
  const indexOf = (number: number, round: (index: number) => number): number => {
    const index = (number - base) / step;
    return Math.abs(index - Math.round(index)) < 1e-7 ? Math.round(index) : round(index);
  };
  const [first, last] = [indexOf(min, Math.ceil), indexOf(max, Math.floor)];
  let index = indexOf(value, count > 0 ? Math.floor : count < 0 ? Math.ceil : Math.round) + count;
  if (wrap && Number.isFinite(last - first)) index = index > last ? first : index < first ? last : index;
  index = Math.max(first, Math.min(index, last));
  return +(base + index * step).toFixed(Math.min(100, Math.max(decimalsOf(step), decimalsOf(base)))) || 0;
}
