import { readNumber, stepNumber } from '../../src/behaviors/forms/numbers.ts';
import { fromIso, momentOf, stepUnit, toIso, unitsOf } from '../../src/controls/clock/moment.ts';
import { readMoment } from '../../src/controls/clock/read-moment.ts';
import { elementSuite } from '../support/element-suite.js';
import { click, press, type } from '../support/input.js';
import { expect, focused, mount, part, parts, settle, until, warningsOf } from '../support/page.js';
import { fc, holds } from '../support/property.js';
import { paste } from '../support/transfer.js';

elementSuite('aqua-clock', '<aqua-clock label="Date:"></aqua-clock>', {
  states: {
    'filled in':
      '<aqua-clock label="A" type="datetime-local" value="2002-08-24T16:21"></aqua-clock><aqua-clock label="B" type="time" live></aqua-clock><aqua-clock label="C" disabled></aqua-clock>',
  },
});

async function scene(attributes, language = 'en-US') {
  const clock = (await mount(`<aqua-clock ${attributes}></aqua-clock>`, 'aqua', `lang="${language}"`)).firstChild;
  clock.focus();
  return clock;
}

const shown = (clock) =>
  parts(clock, 'segment')
    .map((segment) => segment.textContent.trim())
    .join(' ');

describe('<aqua-clock>', () => {
  for (const [language, attributes, keys, value] of [
    ['en-US', '', '8242002', '2002-08-24'],
    ['de', '', '1.2.2003', '2003-02-01'],
    ['ja', '', '20020824', '2002-08-24'],
    ['ar-EG', '', '٢٤٠٨٢٠٠٢', '2002-08-24'],
    ['en-US', 'type="time"', '421p', '16:21'],
    ['en-US', 'type="time"', '1205a', '00:05'],
    ['fr', 'type="time" step="1"', '162109', '16:21:09'],
  ]) {
    it(`takes ${keys} in ${language} as ${value}`, async () => {
      const clock = await scene(attributes, language);
      await type(keys);
      expect(clock.value).to.equal(value);
    });
  }

  it('steps the segment that has focus, by key or little arrows', async () => {
    const clock = await scene('value="2003-01-31"');
    await press('ArrowUp', 'ArrowRight');
    await click(part(clock, 'down'));
    expect([clock.value, shown(clock), focused().name]).to.eql(['2003-02-27', '2 27 2003', 'day']);
  });

  it('names the cause when a date does not exist or is not whole', async () => {
    const clock = await scene('');
    await type('230');
    expect(clock.validationMessage).to.include('29 days');
    await press('ArrowLeft', 'Backspace');
    expect([clock.value, clock.validationMessage]).to.eql(['', 'Fill in every part of the date or time.']);
  });

  it('takes a pasted date, or says why not and keeps the old one', async () => {
    const clock = await scene('value="2000-01-01"', 'de');
    paste(focused(), '24. August 2002');
    expect(clock.value).to.equal('2002-08-24');
    for (const [text, words] of [
      ['31.02.2002', 'does not exist'],
      ['soon', 'is not a date'],
    ]) {
      paste(focused(), text);
      await settle();
      expect(part(clock, 'message').textContent).to.include(words).and.include('24.8.2002');
    }
    expect(clock.value).to.equal('2002-08-24');
  });

  it('runs when live, and takes no input', async () => {
    const clock = await scene('type="time" step="1" live');
    const first = clock.value;
    await press('Backspace');
    expect(clock.value).to.match(/^\d\d:\d\d:\d\d$/);
    await until(() => clock.value !== first);
  });

  it('warns of a value that is not ISO', async () => {
    const clock = await scene('');
    expect((await warningsOf(() => (clock.value = '24/8/2002')))[0]).to.include('2002-08-24');
  });
});

const locales = fc.constantFrom(
  'en-US',
  'en-GB',
  'en-IN',
  'de',
  'de-CH',
  'fr',
  'es',
  'ru',
  'ja',
  'zh',
  'ar-EG',
  'hi-u-nu-deva',
  'sv',
);
const dates = fc.date({ min: new Date(1950, 0, 1), max: new Date(2040, 0, 1), noInvalidDate: true });

describe('dates', () => {
  it('are read back from how any locale writes them', () =>
    holds(dates, locales, fc.constantFrom('short', 'medium', 'long'), (date, locale, style) => {
      const text = date.toLocaleString(locale, { dateStyle: style, timeStyle: 'short' });
      const units = unitsOf('datetime-local', false);
      expect(toIso(readMoment(text, locale, false, 2026), units), text).to.equal(toIso(momentOf(date), units));
    }));

  it('stay real however they are stepped, and survive ISO', () =>
    holds(
      dates,
      fc.constantFrom(...unitsOf('datetime-local', true)),
      fc.integer({ min: -70, max: 70 }),
      (date, unit, count) => {
        const moment = stepUnit(momentOf(date), unit, count, momentOf(date));
        expect(fromIso(toIso(moment, unitsOf('datetime-local', true)))).to.eql(moment);
      },
    ));
});

describe('numbers', () => {
  it('are read back from how any locale writes them', () =>
    holds(fc.integer(), fc.constantFrom(1, 10, 1000), locales, fc.boolean(), (whole, divisor, locale, useGrouping) => {
      const text = (whole / divisor).toLocaleString(locale, { useGrouping });
      expect(Number(readNumber(text, locale)), text).to.equal(whole / divisor);
    }));

  it("take another locale's sign where it can mean one thing only, and refuse the rest", () => {
    const read = (text) => readNumber(text, 'en');
    expect(['1,5', '1.234,5', '1,234', '１２', '.5', '1e3'].map(read)).to.eql([
      '1.5',
      '1234.5',
      '1234',
      '12',
      '0.5',
      '1e3',
    ]);
    for (const text of ['', '-', '1,2,3', '1.2.3', '12 34', '1,234,5', '$5', '1e999'])
      expect(read(text), text).to.equal(undefined);
  });

  it('step there and back without drift', () =>
    holds(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1, max: 60 }), (thousandths, count) => {
      let value = 0;
      for (let turn = 0; turn < count; turn++) value = stepNumber(value, 1, { step: thousandths / 1000 });
      expect(value).to.equal((thousandths * count) / 1000);
      expect(stepNumber(value, -count, { step: thousandths / 1000 })).to.equal(0);
    }));
});
