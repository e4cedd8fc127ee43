/** The keys and roles of the slider and spin button patterns in the ARIA Authoring Practices. */
import { press } from '../support/input.js';
import { expect, focused, mount, settle } from '../support/page.js';

/** The value after each key. */
async function valuesAfter(markup, keys) {
  const control = (await mount(markup, 'aqua', 'lang="en-US"')).firstChild;
  control.focus();
  const values = [];
  for (const key of keys) {
    await press(key);
    values.push(control.value);
  }
  await settle();
  return values;
}

const rangeOf = ({ role, ariaValueMin, ariaValueNow, ariaValueMax }) => [
  role,
  ariaValueMin,
  ariaValueNow,
  ariaValueMax,
];
const keys = ['ArrowUp', 'PageUp', 'ArrowDown', 'PageDown', 'End', 'Home'];

describe('the slider pattern', () => {
  for (const attributes of ['', 'vertical']) {
    it(`has Up, Down, Page Up, Page Down, End and Home ${attributes}`, async () => {
      const markup = `<aqua-slider label="Volume:" ${attributes}></aqua-slider>`;
      expect(await valuesAfter(markup, keys)).to.eql(['51', '61', '60', '50', '100', '0']);
      expect([focused().type, focused().ariaOrientation]).to.eql(['range', attributes || null]);
    });
  }
});

describe('the spin button pattern', () => {
  it('of a stepper has arrows, Page Up, Page Down, End and Home', async () => {
    const values = await valuesAfter('<aqua-stepper label="Copies:" min="1" max="99" value="5"></aqua-stepper>', keys);
    expect(values).to.eql(['6', '16', '15', '5', '99', '1']);
    expect(rangeOf(focused())).to.eql(['spinbutton', '1', '1', '99']);
  });

  it('of a clock has them in each segment', async () => {
    const values = await valuesAfter('<aqua-clock label="Date:" value="2002-08-05"></aqua-clock>', [
      'ArrowRight',
      ...keys,
    ]);
    expect(values.map((value) => value.slice(-2))).to.eql(['05', '06', '16', '15', '05', '31', '01']);
    expect(rangeOf(focused())).to.eql(['spinbutton', '1', '1', '31']);
  });

  it('of a clock has the hour that shows, and Home and End for the half of the day', async () => {
    const markup = '<aqua-clock label="Time:" type="time" value="16:05"></aqua-clock>';
    expect(await valuesAfter(markup, ['End', 'Home', 'ArrowUp', 'ArrowUp'])).to.eql([
      '12:05',
      '13:05',
      '14:05',
      '15:05',
    ]);
    expect([...rangeOf(focused()), focused().ariaValueText]).to.eql(['spinbutton', '1', '3', '12', '3']);
    await press('ArrowRight', 'ArrowRight', 'Home', 'Home');
    expect(focused().ariaValueText).to.equal('AM');
  });
});

describe('the assistant', () => {
  it('takes the focus as it is shown, and goes on with Return', async () => {
    const assistant = (await mount('<aqua-assistant><p>A</p><p>B</p><p>C</p></aqua-assistant>')).firstChild;
    void assistant.show();
    await settle();
    expect(focused().textContent.trim()).to.equal('Introduction');
    await press('Enter', 'Enter');
    expect(focused().textContent.trim()).to.equal('Conclusion');
  });
});
