/** Numbers as people write them, and stepping without drift. */

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Digits of any script and full-width signs as ASCII, without unseen marks. A raised ² stays: it is no digit. */
export function plainDigits(text: string): string {
  return text
    .replace(/[\uff00-\uffef]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[^\P{Nd}0-9]/gu, (digit) => {
      // Each script's digits are ten code points in a row, starting with zero.
      const codePoint = digit.codePointAt(0) ?? 0;
      let zero = codePoint;
      while (isDigit(zero - 1)) zero--;
      return String((codePoint - zero) % 10);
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

/** In threes, or as in India: twos and then a three. */
const grouped = /^[1-9]\d{0,2}([., '])((\d{3}\1)*|(\d\d\1)*)\d{3}$/;

/**
 * A written number as HTML writes it, such as `-1234.5`; undefined if it is none. Only a single point or comma before
 * three digits can be read in two ways. `signs` settle that, and if they don't, it is no number.
 */
export function parseNumber(written: string, signs: Signs): string | undefined {
  const text = plainDigits(written).trim().replace(/[−‒–]/g, '-').replace(/[’٬⹁]/g, "'").replace(/\s/g, ' ');
  const [, sign, body, exponent = ''] = /^([+-]?) ?([\d.,٫ ']+)(e[+-]?\d+)?$/i.exec(text) ?? [];
  if (!body || !/\d/.test(body)) return undefined;
  const marks = body.replace(/\d/g, '');
  const inDoubt = grouped.test(body) && /^[.,]$/.test(marks);
  if (inDoubt && marks !== signs.decimal && marks !== signs.group) return undefined;
  const isWhole = inDoubt ? marks === signs.group : grouped.test(body);
  const [, whole = body, point = '', fraction] = (!isWhole && /^(.*)([.,٫])(\d*)$/.exec(body)) || [];
  if (/\D/.test(whole) && (!grouped.test(whole) || (point && whole.includes(point)))) return undefined;
  const result = `${sign === '-' ? sign : ''}${whole.replace(/\D/g, '') || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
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
