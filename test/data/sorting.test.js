import { sorterByValue } from '../../src/data/rows/sorting.ts';
import { manyLocales } from '../support/locales.js';
import { expect, mount, parts, settle } from '../support/page.js';
import { fc, holds } from '../support/property.js';

const sorted = (values, locale, sign = 1) => sorterByValue((value) => value, sign, locale)(values);

describe('a column of numbers in strings', () => {
  for (const [locale, ...values] of [
    ['en', '-10', '−5', '1.25', 1.4, '1.5', '9', '1,200', 'n/a', null],
    ['en', '($20.00)', '-$3.50', '$-1', '$4.25', '$4.5', '$1,200.00'],
    ['en', '-2.5 °C', '-2 °C', '1.25 °C', '1.5 °C'],
    ['en', '12 bytes', '900 KB', '1 MB', '1 MiB', '1.5 MB', '2 GB'],
    ['fr', '12 octets', '900 ko', '1,5 Mo', '2 Go'],
    ['en', '1e-3', '.5', '007', '9007199254740992', '9007199254740993'],
    ['en', '1.2', '1.9', '1.9.1', '1.10'],
    ['en', 'file 1.9', 'file 1.10', 'item-5', 'item-10'],
    ['de', '-5', '1,25', '1,5', '9', '1.200'],
    ['de', '1.125', '1.25', '1.5', '9'],
    ['de', '9', '1.125'],
  ]) {
    it(`in ${locale} runs ${values.join(' ')}`, () => {
      expect(sorted(values.toReversed(), locale)).to.eql(values);
      expect(sorted(values, locale, -1)).to.eql(values.toReversed());
    });
  }

  it('is in order of size, however a locale prints them', () =>
    holds(
      fc.uniqueArray(fc.integer({ min: -1e7, max: 1e7 })),
      fc.constantFrom(1, 100, 1000),
      fc.constantFrom(...manyLocales),
      (wholes, divisor, locale) => {
        const { format } = new Intl.NumberFormat(locale);
        const print = (whole) => format(whole / divisor);
        expect(sorted(wholes.map(print), locale)).to.eql(wholes.toSorted((a, b) => a - b).map(print));
      },
    ));

  it('is sorted so by a table', async () => {
    const table = (await mount('<aqua-table label="T" style="height:200px"></aqua-table>', 'aqua', 'lang="en"'))
      .firstChild;
    table.columns = [{ key: 'amount', label: 'Amount' }];
    table.items = ['1,200', '1.5', '-5', '1.25'].map((amount) => ({ amount }));
    table.sort = { key: 'amount', direction: 'ascending' };
    await settle();
    expect(parts(table, 'cell').map((cell) => cell.textContent.trim())).to.eql(['-5', '1.25', '1.5', '1,200']);
  });
});
