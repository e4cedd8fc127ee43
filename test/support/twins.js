/** Holds a control to its native counterpart: the members that it has, and what they do. */
import { engine } from './input.js';
import { expect, mount, warningsOf } from './page.js';
import { fc, holdsAsync } from './property.js';

const manual = await (await fetch('/docs/forms.md')).text();
const namesIn = (cell) => [...cell.matchAll(/`([^`(]+)/g)].map((match) => match[1]);

/** The rows of the manual's table of members that are left out. "All but" turns a row's list of tags round. */
const omissions = manual
  .split('### Members that are left out')[1]
  .split('\n#')[0]
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => {
    const [, members, tags] = line.split('|');
    const appliesTo = (tag) => namesIn(tags).includes(tag) !== tags.trim().startsWith('All');
    return { members: namesIn(members), appliesTo };
  });

/** Demands each member of a native interface, unless docs/forms.md says why not, and that it says so of no other. */
export function memberSuite(tag, nativeClass) {
  it(`<${tag}> has the members of ${nativeClass.name}, but for those in the manual's table`, () => {
    const element = document.createElement(tag);
    const excused = omissions.filter(({ appliesTo }) => appliesTo(tag)).flatMap(({ members }) => members);
    const members = Object.getOwnPropertyNames(nativeClass.prototype);
    expect(members.filter((name) => !(name in element))).to.eql(members.filter((name) => excused.includes(name)));
  });
}

const shown = (value) => (typeof value === 'string' ? JSON.stringify(value) : String(value));

/** One step, as `run(control, scene)`. The scene has `form`, `fieldset`, and `ours`, which tells the twins apart. */
export const operation = (run, name = String(run)) => ({ run, toString: () => name });

export const setting = (property, ...values) =>
  values.map((value) => operation((control) => void (control[property] = value), `${property} = ${shown(value)}`));

/** Null removes the attribute. */
export const marking = (name, ...values) =>
  values.map((value) =>
    operation(
      (control) => (value === null ? control.removeAttribute(name) : control.setAttribute(name, value)),
      `[${name}=${shown(value)}]`,
    ),
  );

export const calling = (method, ...argumentLists) =>
  argumentLists.map((list) => operation((control) => control[method](...list), `${method}(${list.map(shown)})`));

/** Leaves cases out in an engine whose native control departs from the standard. */
export const exceptIn = (name, cases) => (engine === name ? [] : cases);

/** What can happen to any control that has a value. */
export const formOperations = [
  ...setting('disabled', true, false),
  ...setting('required', true, false),
  ...setting('name', 'c', 'd'),
  ...calling('setCustomValidity', [''], ['Wrong']),
  ...calling('checkValidity', []),
  operation((_, { fieldset }) => void (fieldset.disabled = !fieldset.disabled)),
  operation((_, { form }) => form.reset()),
  operation((control, { fieldset }) => fieldset.append(control)),
];

/** What a page can learn of a control's validity. */
export function validityOf(control) {
  const flags = Object.keys(ValidityState.prototype).filter((flag) => control.validity[flag]);
  return `${flags}, ${control.willValidate ? 'validates' : 'barred'}, ${control.validationMessage ? 'a' : 'no'} message`;
}

function outcomeOf(action) {
  try {
    return shown(action());
  } catch (error) {
    return `throws ${error.name}`;
  }
}

function sceneOf(holder, markup, ours) {
  holder.innerHTML = `<form><fieldset>${markup}</fieldset></form>`;
  const form = holder.firstChild;
  const events = [];
  for (const type of ['click', 'input', 'change', 'invalid', 'submit', 'reset'])
    form.addEventListener(type, () => events.push(type), true);
  form.addEventListener('submit', (event) => event.preventDefault());
  return { ours, form, events, fieldset: form.firstChild, control: form.firstChild.firstChild };
}

/**
 * Applies seeded random operations to a control and to its native twin, in a document and outside one. After each it
 * compares the result or the error, the form's data, the validity, the events and whatever `read` names.
 *
 * - `ours`, `native`: markup, whose first element is the control.
 * - `operations`: from `setting`, `marking`, `calling`, `operation` and `formOperations`.
 * - `read`: names of properties, or functions of the control and its scene.
 */
export function twinSuite(title, { ours, native, operations, read, runs = 60 }) {
  function stateOf(scene) {
    const { control, form, events } = scene;
    // The data comes first, since a getter gives a control the chance to catch up.
    const state = { data: [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`).join('&') };
    for (const what of read)
      state[what] = outcomeOf(() => (typeof what === 'string' ? control[what] : what(control, scene)));
    return { ...state, validity: control.validity && validityOf(control), events: events.join() };
  }

  for (const connected of [true, false]) {
    it(`${title} equals its native twin under random operations, ${connected ? 'in' : 'outside'} a document`, async () => {
      const root = connected ? await mount('') : document.createElement('div');
      const holders = [native, ours].map(() => root.appendChild(document.createElement('div')));
      const steps = fc.array(fc.tuple(fc.constantFrom(...operations), fc.boolean()), { maxLength: 16, size: 'max' });
      const compare = async (sequence) => {
        const scenes = [native, ours].map((markup, index) => sceneOf(holders[index], markup, index === 1));
        const demandSame = (results = []) => {
          const [theirs, mine] = scenes.map((scene, index) => ({ result: results[index], ...stateOf(scene) }));
          const differences = Object.keys(theirs)
            .filter((key) => mine[key] !== theirs[key])
            .map((key) => `${key} is ${mine[key]}, but natively ${theirs[key]}`);
          // The report shows the stack, which only in Chromium has the message.
          const stack = differences.join('\n');
          if (stack) throw Object.assign(new Error(stack), { stack });
        };
        demandSame();
        for (const [{ run }, pause] of sequence) {
          const results = scenes.map((scene) => outcomeOf(() => run(scene.control, scene)));
          if (pause) await new Promise(queueMicrotask);
          demandSame(results);
        }
      };
      // Bad values are among the operations, and other tests check their warnings.
      await warningsOf(() => holdsAsync(runs, steps, compare));
    });
  }
}
