import { readNumber, stepNumber } from '../../src/behaviors/forms/numbers.ts';
import { drag, press, type } from '../support/input.js';
import { manyLocales } from '../support/locales.js';
import { box, expect, mount, part, record, settle } from '../support/page.js';
import { fc, holds } from '../support/property.js';

describe('written numbers', () => {
  const sizes = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.maxSafeInteger(), fc.nat(4));

  it('read back from what Intl prints, in every locale', () =>
    holds(sizes, fc.boolean(), ([digits, seed, decimals], useGrouping) => {
      const number = (seed % 10 ** digits) / 10 ** decimals || 0;
      for (const locale of manyLocales) {
        const text = number.toLocaleString(locale, { useGrouping, maximumFractionDigits: 4 });
        expect(Number(readNumber(text, locale)), `${locale} ${text}`).to.equal(number);
      }
    }));

  it('are refused rather than guessed', () => {
    for (const [locale, ...texts] of [
      ['en', '10³', '2²', '1½', '①', '5k', '1,234,56,789', '5-', '1e', '50%'],
      ['fr', '1.234'],
      ['de-CH', '1,234'],
    ])
      for (const text of texts) expect(readNumber(text, locale), `${locale} ${text}`).to.equal(undefined);
  });
});

describe('a number field that refuses', () => {
  for (const [text, cause] of [
    ['1.234', 'more than one way'],
    ['5k', 'not a number'],
  ]) {
    it(`${text} in French says “${cause}”`, async () => {
      const field = (await mount('<aqua-text-field type="number"></aqua-text-field>', 'aqua', 'lang="fr"')).firstChild;
      field.focus();
      await type(text);
      expect(field.value).to.equal('');
      expect(field.validationMessage).to.include(cause);
    });
  }
});

describe('a number field, when lang changes,', () => {
  async function scene(attributes) {
    const root = await mount(`<aqua-text-field type="number" step="any" ${attributes}></aqua-text-field>`);
    root.lang = 'en';
    await settle();
    return [root, root.firstChild];
  }

  it('shows the same number in the new language, and reads edits in it', async () => {
    const [root, field] = await scene('value="1.234"');
    const events = record(field, 'input change');
    root.lang = 'de';
    await settle();
    expect([part(field, 'input').value, field.value, events]).to.eql(['1,234', '1.234', []]);
    field.focus();
    await press('End', 'Backspace', '5');
    expect(field.value).to.equal('1.235');
  });

  it('keeps the number that is being typed, and text that is none', async () => {
    const [root, field] = await scene('');
    field.focus();
    await type('1,234');
    root.lang = 'de';
    await settle();
    await type('x');
    root.lang = 'en';
    await settle();
    expect([part(field, 'input').value, field.validity.badInput]).to.eql(['1234x', true]);
  });

  it('follows a move into another language', async () => {
    const [, field] = await scene('value="1.234"');
    (await mount('', 'aqua', 'lang="de"')).append(field);
    expect([part(field, 'input').value, field.value]).to.eql(['1,234', '1.234']);
  });
});

describe('a slider with no attributes', () => {
  it('starts in the middle', async () => {
    expect(document.createElement('aqua-slider').value).to.equal('50');
    const slider = (await mount('<aqua-slider></aqua-slider>')).firstChild;
    const middleOf = (element) => box(element).left + box(element).width / 2;
    expect([slider.value, slider.valueAsNumber]).to.eql(['50', 50]);
    expect(middleOf(part(slider, 'thumb'))).to.be.closeTo(middleOf(part(slider, 'track')), 1);
  });
});

describe('decimal steps', () => {
  it('move a large number by exactly one step', () =>
    holds(fc.integer({ min: 1e9, max: 1e13 }), fc.constantFrom(1, -1), (cents, count) => {
      expect(stepNumber(cents / 100, count, { step: 0.01 })).to.equal((cents + count) / 100);
    }));

  for (const [markup, keys, value] of [
    ['aqua-slider min="0.2" max="0.9" step="0.1"', ['End'], '0.9'],
    ['aqua-slider min="0.2" max="0.9" step="any"', ['End'], '0.9'],
    ['aqua-slider min="0.2" max="0.9" ticks="8" snap', ['End', 'ArrowLeft'], '0.8'],
    ['aqua-slider max="100" ticks="4" snap', ['End'], '100'],
    ['aqua-stepper min="0.2" max="0.9" step="0.1"', ['End'], '0.9'],
    ['aqua-stepper step="any" value="0.1"', ['ArrowUp', 'ArrowUp', 'ArrowDown'], '1.1'],
    ['aqua-text-field type="number" min="0.2" step="0.1" value="0.7"', ['ArrowUp', 'ArrowUp'], '0.9'],
    ['aqua-text-field type="number" step="any" min="0" max="2" value="1.1"', ['ArrowDown'], '0.1'],
  ]) {
    it(`take <${markup}> to ${value}`, async () => {
      const control = (await mount(`<${markup}>`)).firstChild;
      control.focus();
      await press(...keys);
      expect([control.value, control.validity.valid]).to.eql([value, true]);
    });
  }

  for (const [attributes, raised, lowered] of [
    ['value="50"', '51', '49'],
    ['max="1" step="any" value="0.5"', '0.51', '0.49'],
    ['ticks="5" snap value="50"', '75', '25'],
    ['value="100"', '100', '98'],
  ]) {
    it(`go up with Right and down with Left on a vertical slider with ${attributes}`, async () => {
      const slider = (await mount(`<aqua-slider vertical ${attributes}></aqua-slider>`)).firstChild;
      slider.focus();
      await press('ArrowRight');
      expect(slider.value).to.equal(raised);
      const events = record(slider, 'input change');
      await press('ArrowLeft', 'ArrowLeft');
      expect([slider.value, events]).to.eql([lowered, ['input', 'change', 'input', 'change']]);
    });
  }

  it('let a slider be dragged to its maximum', async () => {
    const slider = (await mount('<aqua-slider min="0.2" max="0.9" step="any"></aqua-slider>')).firstChild;
    await drag(part(slider, 'thumb'), [box(slider).right + 10, box(slider).top + 5]);
    expect(slider.value).to.equal('0.9');
  });
});
