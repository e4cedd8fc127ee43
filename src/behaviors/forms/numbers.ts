/** Numbers as people write them, and stepping without drift. */

/** Digits of any script and full-width signs as ASCII, without unseen marks. A raised ² stays: it is no digit. */
export function plainDigits(text: string): string {
  return text
    .replace(/[\uff00-\uffef]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[^\P{Nd}0-9]/gu, (digit) => {
      // Each script's digits are ten code points in a row, starting with zero.
      let value = 0;
      while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) ?? 0) - value - 1))) value++;
      return String(value % 10);
    });
}

export interface Signs {
  decimal?: string;
  group?: string;
}

/** What a locale puts before a fraction and between thousands, when it writes ASCII digits. */
export function signsOf(locale: string | undefined): Signs {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  return Object.fromEntries(parts.map(({ type, value }) => [type, value]));
}

/** Thousands are grouped in threes, or as in India: twos and then a three. */
const numberPattern =
  /^([+-]?) ?(?=[.,٫]?\d)(\d*|[1-9]\d{0,2}([.,\s'’٬⹁])(?:(?:\d{3}\3)*|(?:\d\d\3)*)\d{3})(?:([.,٫])(\d*))?(e[+-]?\d+)?$/i;

/**
 * A written number as HTML writes it, such as `-1234.5`; undefined if it is none. Only a single point or comma before
 * three digits can be read in two ways. `signs` settle that, and if they don't, it is no number.
 */
export function parseNumber(written: string, signs: Signs): string | undefined {
  const match = numberPattern.exec(plainDigits(written).trim().replace(/[−‒–]/g, '-'));
  if (!match) return undefined;
  const [, sign, whole = '', group, point, fraction, exponent = ''] = match;
  const inDoubt = /^[1-9]\d{0,2}[.,]\d{3}$/.test(`${whole}${point}${fraction}`) && point !== signs.decimal;
  if (inDoubt ? point !== signs.group : point && point === group) return undefined;
  const digits = (whole.replace(/\D/g, '') || '0') + (fraction ? (inDoubt ? '' : '.') + fraction : '');
  const result = (sign === '-' ? sign : '') + digits + exponent;
  return Number.isFinite(+result) ? result : undefined;
}

export function readNumber(typed: string, locale?: string): string | undefined {
  return parseNumber(typed, signsOf(locale));
}

/** Drops the error that binary arithmetic leaves in a decimal result, as in 0.2 + 0.7. */
export function withoutDrift(result: number, ...operands: number[]): number {
  return +result.toFixed(Math.min(100, Math.max(...operands.map(decimalsOf)))) || 0;
}

export interface Steps {
  min?: number;
  max?: number;
  step: number;
  /** Where steps are counted from if there is no `min`, as a native input counts from its `value` attribute. */
  base?: number;
  /** Past one end, start again at the other. */
  wrap?: boolean;
  /** Every value is allowed, as with `step="any"`, so steps count from the present one. */
  free?: boolean;
}

function decimalsOf(value: number): number {
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  return Math.max(0, digits.replace(/^-?\d\.?/, '').length - +exponent);
}

/** Moves by whole steps counted from `min`. A value between two steps goes to the next one in that direction. */
export function stepNumber(
  value: number,
  count: number,
  { min = -Infinity, max = Infinity, step, wrap, free, base: start = 0 }: Steps,
): number {
  if (free) {
    const next = Number.isFinite(count) ? withoutDrift(value + count * step, value, step) : count;
    const wraps = wrap && Number.isFinite(max - min) && value === (count > 0 ? max : min);
    return wraps ? (count > 0 ? min : max) : Math.max(min, Math.min(next, max));
  }
  const base = Number.isFinite(min) ? min : start;
  const indexOf = (number: number, round: (index: number) => number): number => {
    const index = (number - base) / step;
    // The error of the division grows with the numbers.
    const slack = 1e-7 + (2 * Number.EPSILON * (Math.abs(number) + Math.abs(base))) / step;
    return Math.abs(index - Math.round(index)) < slack ? Math.round(index) : round(index);
  };
  const [first, last] = [indexOf(min, Math.ceil), indexOf(max, Math.floor)];
  let index = indexOf(value, count > 0 ? Math.floor : count < 0 ? Math.ceil : Math.round) + count;
  if (wrap && Number.isFinite(last - first)) index = index > last ? first : index < first ? last : index;
  index = Math.max(first, Math.min(index, last));
  return withoutDrift(base + index * step, base, step);
}
