import { momentOf, toIso, unitsOf } from '../../src/controls/clock/moment.ts';
import { readMoment } from '../../src/controls/clock/read-moment.ts';
import { devtools, itWithDevtools, press, type } from '../support/input.js';
import { manyLocales } from '../support/locales.js';
import { expect, focused, mount, part, record, settle } from '../support/page.js';
import { fc, holds } from '../support/property.js';
import { paste } from '../support/transfer.js';

/** The value for a clock of that type, or the fault. */
function read(locale, kind, text) {
  const reading = readMoment(text, locale, kind === 'date' ? 'date' : kind === 'time', 2026);
  return reading.fault ?? toIso(reading, unitsOf(kind));
}

describe('what Intl prints', () => {
  const styles = ['short', 'medium', 'long', 'full'];
  const ways = [
    ...styles.flatMap((style) => [
      ['date', { dateStyle: style }],
      ['time', { timeStyle: style }],
      ['datetime-local', { dateStyle: style, timeStyle: 'medium' }],
    ]),
    ['date', {}],
    ['date', { era: 'short', year: 'numeric', month: 'short', day: 'numeric' }],
    ['time', { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' }],
    ['time', { hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod: 'short' }],
  ];
  const otherCalendars = ['ja-u-ca-japanese', 'zh-TW-u-ca-roc', 'ar-u-ca-islamic-umalqura', 'en-u-ca-hebrew'];
  const dates = fc.date({ min: new Date(1975, 0, 1), max: new Date(2040, 0, 1), noInvalidDate: true });

  for (const locale of [...manyLocales, ...otherCalendars]) {
    it(`reads back in ${locale}`, () => {
      const formats = ways.map(([kind, options]) => [kind, new Intl.DateTimeFormat(locale, options)]);
      const check = (date) => {
        for (const [kind, { format }] of formats) {
          // A time without a date is taken to be in today's offset from UTC.
          const moment = kind === 'time' ? new Date(new Date().setHours(date.getHours(), date.getMinutes())) : date;
          expect(read(locale, kind, format(moment)), format(moment)).to.equal(toIso(momentOf(moment), unitsOf(kind)));
        }
      };
      fc.assert(fc.property(dates, check), { seed: 2002, numRuns: 5, endOnFailure: true, includeErrorInReport: true });
    });
  }
});

describe('a written date or time', () => {
  const table = {
    date: [
      ['ja', '令和3年3月4日', '2021-03-04'],
      ['ja', '平成14年8月24日(土)', '2002-08-24'],
      ['ja', '令和元年5月1日', '2019-05-01'],
      ['ja', 'H14.8.24', '2002-08-24'],
      ['ja', '昭和64年1月8日', 'impossible'],
      ['ja', '3/4/2021', 'ambiguous'],
      ['zh-TW', '民國110年3月4日', '2021-03-04'],
      ['zh-TW', '110/3/4', 'unreadable'],
      ['ar', '١٤٤٥/٩/١ هـ', '2024-03-11'],
      ['ar', '1445/9/1', '2024-03-11'],
      ['th', '24/8/2545', '2002-08-24'],
      ['th', '24/8/2002', '2002-08-24'],
      ['th', '29/2/2548', 'impossible'],
      ['fa', '۱۳۸۱/۶/۲', '2002-08-24'],
      ['fa', '2002-08-24', '2002-08-24'],
      ['de', 'August 24th, 2002', '2002-08-24'],
      ['fr', '1er aout 2002', '2002-08-01'],
      ['es', 'mar, 5 mar 2002', '2002-03-05'],
      ['en', '4-Mar-21', '2021-03-04'],
      ['en', '20020824', '2002-08-24'],
      ['en', '24.8.2002', '2002-08-24'],
      ['en', '4.3.2021', 'ambiguous'],
      ['en', 'Monday, August 24, 2002', 'impossible'],
      ['en', 'March 15, 44 BC', 'unknownWord'],
      ['en', 'the day after 3/4/2021', 'unknownWord'],
      ...['March 4 5pm', 'March 4 at 17', 'March 4 17h', 'March 4-17', 'March 4-6, 2021', '3/4'].map((text) => [
        'en',
        text,
        'unreadable',
      ]),
    ],
    time: [
      ['en', '5pm', '17:00'],
      ['en', '12:05 a.m.', '00:05'],
      ['en', '11:30 at night', '23:30'],
      ['en', '12 midnight', '00:00'],
      ['en', '15:00 am', 'impossible'],
      ['en', '4:21-5:30', 'unreadable'],
      ['en', '10 to 5:00', 'unknownWord'],
      ['zh', '晚上8:30', '20:30'],
      ['zh', '下午3点', '15:00'],
      ['ja', '午後0時5分', '12:05'],
      ['ja', '3時半', 'unknownWord'],
      ['de', '16.21 Uhr', '16:21'],
      ['de', '8:30 abends', '20:30'],
      ['de', '12.08.02', 'unreadable'],
      ['fr', '2h15', '02:15'],
    ],
    'datetime-local': [
      ['es', '24 de agosto de 2002 a las 12:30', '2002-08-24T12:30'],
      ['es', '24 de agosto de 2002 a la 1:30', '2002-08-24T01:30'],
      ['fr', '24 août 2002 à 12:30', '2002-08-24T12:30'],
      ['de', '24. August 2002 um 12:30', '2002-08-24T12:30'],
      ['pt', '24 de agosto de 2002 às 12:30', '2002-08-24T12:30'],
      ['en', 'Sat Aug 24 16:21:09 2002', '2002-08-24T16:21'],
      ['en', '2002-08-24T16:21:09.250', '2002-08-24T16:21'],
      ['en', '2002-08-24T16:21+11:17', 'otherZone'],
      ['en', new Date(2002, 7, 24, 16, 21).toString().replace(/ \(.*/, ''), '2002-08-24T16:21'],
    ],
  };
  for (const [kind, rows] of Object.entries(table))
    for (const [locale, text, result] of rows)
      it(`${text} in ${locale} is ${result}`, () => expect(read(locale, kind, text)).to.equal(result));

  it('is read without an error whatever it holds', () =>
    holds(fc.stringMatching(/^([0-9]{1,5}|[ ./:,+-]|pm|mar|AH|T|Z|年|令和){0,12}$/), (text) => {
      expect(read('en', 'date', text)).to.match(/^(\d{4}-\d\d-\d\d|[a-zA-Z]+)$/);
    }));
});

describe('<aqua-clock>, as text is typed,', () => {
  async function scene(lang, attributes = '') {
    const clock = (await mount(`<form lang="${lang}"><aqua-clock ${attributes}></aqua-clock></form>`)).$('aqua-clock');
    clock.focus();
    return clock;
  }
  const shown = (clock) => part(clock, 'field').textContent.replace(/\s/g, '');

  for (const [lang, attributes, keys, value] of [
    ['en-US', '', 'March 4 2021', '2021-03-04'],
    ['en-US', '', '2021-03-04', '2021-03-04'],
    ['th', '', '24/8/2545', '2002-08-24'],
    ['fr', 'type="time"', '2h15', '02:15'],
    ['de', 'type="time"', '4:21pm', '16:21'],
    ['en-US', 'type="time" value="15:00"', '4:21', '16:21'],
    ['en-US', 'type="time"', '16:21:09', '16:21'],
    ['en-US', 'type="datetime-local"', '8/24/2002 4:21 pm', '2002-08-24T16:21'],
  ]) {
    it(`takes ${keys} in ${lang} as ${value}`, async () => {
      const clock = await scene(lang, attributes);
      await type(keys);
      expect(clock.value).to.equal(value);
      clock.blur();
      expect(clock.value).to.equal(value);
    });
  }

  itWithDevtools('an input method', 'takes whole words from an input method', async () => {
    const clock = await scene('ja');
    await devtools('Input.imeSetComposition', { text: 'れいわ', selectionStart: 3, selectionEnd: 3 });
    await devtools('Input.insertText', { text: '令和3年1月15日' });
    expect(clock.value).to.equal('2021-01-15');
  });

  for (const [keys, cause] of [
    ['13/13/2021', 'does not exist'],
    ['4 Brumaire 2021', '“brumaire” is not understood'],
  ]) {
    it(`shows ${keys}, then refuses it and sends no form`, async () => {
      const clock = await scene('en-US', 'value="2000-01-01"');
      clock.form.onsubmit = (event) => event.preventDefault();
      const events = record(clock.form, 'submit aqua-refuse');
      await type(keys);
      expect(shown(clock)).to.equal(keys.replaceAll(' ', ''));
      await press('Enter');
      expect([clock.value, shown(clock), events]).to.eql(['2000-01-01', '1/1/2000', ['aqua-refuse']]);
      expect(part(clock, 'message').textContent).to.include(cause);
    });
  }

  it('lets Backspace take back a stray letter', async () => {
    const clock = await scene('en-US');
    await type('824x');
    await press('Backspace');
    await type('2002');
    expect(clock.value).to.equal('2002-08-24');
  });

  it('shows and reads in the new language when lang changes', async () => {
    const clock = await scene('en-US', 'value="2002-03-04"');
    clock.form.lang = 'de';
    await settle();
    expect(shown(clock)).to.equal('4.3.2002');
    clock.focus();
    paste(focused(), '1/2/2003');
    expect(clock.value).to.equal('2003-02-01');
  });

  for (const [attributes, keys, value] of [
    ['type="time" step="900" value="09:00"', ['ArrowRight', 'ArrowDown'], '09:45'],
    ['type="time" step="600" min="08:05" value="09:00"', ['ArrowRight', 'ArrowUp'], '09:05'],
    ['type="time" step="7200" value="09:00"', ['ArrowUp', 'ArrowRight', 'ArrowUp'], '11:00'],
    ['type="time" min="09:00" max="17:00" value="17:00"', ['ArrowUp'], '09:00'],
    ['type="time" step="0.25" value="09:00"', ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowUp'], '09:00:00.250'],
    ['type="time" value="09:00:01.5" step="any"', ['ArrowUp'], '10:00:01.500'],
  ]) {
    it(`with ${attributes} steps to ${value}`, async () => {
      const clock = await scene('de', attributes);
      await press(...keys);
      expect([clock.value, clock.validity.valid]).to.eql([value, true]);
    });
  }
});
