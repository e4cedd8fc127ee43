/** The clock beside <input type="date">, "time" and "datetime-local". */
import { engine } from '../support/input.js';
import { expect } from '../support/page.js';
import { calling, formOperations, marking, memberSuite, setting, twinSuite } from '../support/twins.js';

memberSuite('aqua-clock', HTMLInputElement);

for (const [type, [early, middle, late], odd, steps] of [
  ['date', ['1999-12-31', '2002-08-24', '2004-02-29'], ['2003-02-29', '12345-01-01', '0001-01-01'], ['7', '1.5']],
  ['time', ['00:00', '09:30', '23:59'], ['24:00', '09:30:15', '09:30:00.5'], ['900', '1', '0.25']],
  [
    'datetime-local',
    ['1999-12-31T23:59', '2002-08-24T16:21', '2004-02-29T00:00'],
    ['2002-08-24 16:21:00', '2002-08-24T16:21:09.25', '2002-08-24'],
    ['3600', '1'],
  ],
]) {
  twinSuite(`A clock of type ${type}`, {
    ours: `<aqua-clock name="c" type="${type}" value="${middle}"></aqua-clock>`,
    native: `<input name="c" type="${type}" value="${middle}">`,
    runs: 100,
    read: [
      'value',
      'defaultValue',
      'valueAsNumber',
      'min',
      'max',
      'step',
      'readOnly',
      (clock) => clock.valueAsDate?.getTime(),
    ],
    operations: [
      ...formOperations,
      ...setting('value', early, late, ...odd, '', null, 'soon'),
      // Firefox calls a malformed default bad input, though HTML keeps that for what a user enters.
      ...setting('defaultValue', early, ...(engine === 'firefox' ? [] : odd), ''),
      ...setting('valueAsNumber', 0, 1e12, 90_500, -1, NaN, Infinity, '60000'),
      // WebKit ignores a missing date, though HTML has it empty the value.
      ...setting('valueAsDate', new Date(1e12), 'text', ...(engine === 'webkit' ? [] : [new Date(NaN), null])),
      ...setting('readOnly', true, false),
      ...marking('min', early, late, 'bad', null),
      ...marking('max', middle, late, null),
      ...marking('step', ...steps, 'any', '0', null),
      ...calling('stepUp', [], [3], [-1]),
      ...calling('stepDown', [], [2]),
      ...calling('select', []),
    ],
  });
}

describe('<aqua-clock>', () => {
  it('drops a value that a new type cannot hold, but waits for the type of one that was set first', () => {
    const clock = Object.assign(document.createElement('aqua-clock'), { value: '16:21', type: 'time' });
    expect(clock.value).to.equal('16:21');
    Object.assign(clock, { type: 'date' }, { type: 'time' });
    expect(clock.value).to.equal('');
  });
});
