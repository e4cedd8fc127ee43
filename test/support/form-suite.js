import { click, devtools, engine, itWithDevtools, press, skipBecause } from './input.js';
import { expect, mount, record, settle, until, wait } from './page.js';
import { fc, holdsAsync } from './property.js';

const dataOf = (form) => [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`).join('&');
const flagsOf = ({ validity }) =>
  Object.keys(ValidityState.prototype)
    .filter((flag) => validity[flag])
    .join();

// WebKit leaves a form of native controls invalid, or valid, after a change to their fieldset or a date's value.
const isValid = (form) =>
  engine === 'webkit'
    ? [...form.elements].every(({ willValidate, validity }) => !willValidate || validity.valid)
    : !form.matches(':invalid');

/** Everything that a page can learn of a control through its form. */
function stateOf(form, control) {
  const validates = control.willValidate;
  return { data: dataOf(form), valid: isValid(form), validates, flags: validates ? flagsOf(control) : '' };
}

/**
 * Runs a control beside its native twin, and demands the same story from both.
 *
 * - `ours`, `native`: markup from attributes. The attributes name the control `c`.
 * - `preset`: attributes that give it a default value. `edit(control)` changes the value as a user would.
 * - `values`: what code may set, as `[property, value]`.
 * - `submits`: whether Return in it sends a form. `requirable`: whether it can be empty.
 */
export function formSuite(
  title,
  { ours, native, preset = '', edit, values, role, submits = true, requirable = true, labelable = true },
) {
  async function compare(layout, script) {
    const stories = [];
    for (const build of [native, ours]) {
      const root = await mount(layout((attributes = '') => build(`id="c" name="c" ${attributes}`)));
      const [control, form] = [root.$('#c'), root.$('form')];
      const story = [];
      const note = (what) => story.push({ what, ...stateOf(form, control) });
      record(root, 'input change', (event) => note(event.type));
      root.addEventListener('submit', (event) => {
        event.preventDefault();
        note(`submit ${event.submitter?.value}`);
      });
      note('start');
      await script({ root, control, form, note, edit: () => edit(control) });
      note('end');
      stories.push(story);
      root.replaceChildren();
      root.hidden = true;
    }
    expect(stories[1]).to.eql(stories[0]);
    return stories[1];
  }

  const happened = (story) => story.map(({ what }) => what);
  const leave = () => document.activeElement.blur();

  describe(`${title} in a form, beside its native twin`, () => {
    it('fires the same events, with the new value already in place', async () => {
      const story = await compare(
        (control) => `<form>${control(preset)}</form>`,
        async ({ edit }) => {
          await edit();
          leave();
        },
      );
      expect(happened(story)).to.include.members(['input', 'change']);
      expect(story.at(-1).data).not.to.equal(story[0].data);
    });

    for (const attributes of requirable ? [preset, 'required'] : [preset]) {
      it(`resets to its markup (${attributes})`, () =>
        compare(
          (control) => `<form>${control(attributes)}</form>`,
          async ({ form, edit }) => {
            await edit();
            leave();
            form.reset();
          },
        ));
    }

    if (requirable) {
      it('blocks its form and takes focus while required and empty', async () => {
        const story = await compare(
          (control) => `<form>${control('required')}<button>Go</button></form>`,
          async ({ root, control, note }) => {
            await click(root.$('button'));
            note(`focus ${document.activeElement.closest('#c') === control}, message ${!!control.validationMessage}`);
          },
        );
        expect(happened(story)).to.eql(['start', 'focus true, message true', 'end']);
      });
    }

    for (const own of ['', 'disabled']) {
      it(`follows a fieldset, and keeps its own state (${own})`, () =>
        compare(
          (control) => `<form><fieldset>${control(`${requirable ? 'required' : preset} ${own}`)}</fieldset></form>`,
          async ({ root, control, note }) => {
            for (const disabled of [true, false]) {
              root.$('fieldset').disabled = disabled;
              await settle();
              control.focus();
              note(`focus ${!!document.activeElement.closest('#c')}`);
              leave();
            }
          },
        ));
    }

    it('belongs to the form that it names', () =>
      compare(
        (control) => `<form id="f"></form>${control(`form="f" ${preset}`)}`,
        async ({ control, form, note, edit }) => {
          await edit();
          leave();
          note(`form ${control.form === form}`);
          form.reset();
          note('reset');
          form.id = 'other';
        },
      ));

    if (submits) {
      const companies = {
        'a button': '<button value="go">Go</button>',
        'a disabled button': '<button disabled>Go</button>',
      };
      if (submits === true) Object.assign(companies, { 'no button': '', 'a second field': '<input name="other">' });
      for (const [name, company] of Object.entries(companies)) {
        it(`answers Return, with ${name}`, () => {
          if (engine === 'firefox' && native('').includes('range')) skipBecause("Firefox's own slider ignores Return");
          return compare(
            (control) => `<form>${control(preset)}${company}</form>`,
            async ({ edit }) => {
              await edit();
              await press('Enter');
              await wait(30);
              leave();
            },
          );
        });
      }
    }

    if (labelable) {
      const layouts = [
        (control) => `<label for="c"><b>Name</b></label>${control()}`,
        (control) => `<label><b>Name</b>${control()}</label>`,
      ];
      layouts.forEach((layout, index) =>
        it(`takes a click on ${index ? 'a wrapping' : 'an outside'} label`, () =>
          compare(
            (control) => `<form>${layout(control)}</form>`,
            async ({ root, control, note }) => {
              await click(root.$('b'));
              note(`focus ${document.activeElement === control}`);
            },
          )),
      );
    }

    itWithDevtools('accessibility tree', 'is named by a label, aria-label and aria-labelledby', async () => {
      await mount(`<label for="a">First</label>${ours('id="a"')}<label>Second ${ours('')}</label>${ours('aria-label="Third"')}
        ${ours('aria-labelledby="d"')}<p id="d">Fourth</p>`);
      const { nodes } = await devtools('Accessibility.getFullAXTree');
      const names = nodes
        .filter((node) => node.role?.value === role && !node.ignored)
        .map((node) => node.name.value.trim());
      expect(names).to.have.members(['First', 'Second', 'Third', 'Fourth']);
    });

    const restores = engine === 'chromium' ? it : it.skip;
    restores('comes back after Back (only Chromium restores a frame under a driver)', async () => {
      const address = `/test/support/form-page.html?${new URLSearchParams({ markup: `<form>${ours(`id="c" name="c" ${preset}`)}</form>` })}`;
      const frame = (await mount(`<iframe src="${address}"></iframe>`)).$('iframe');
      const form = () => frame.contentDocument.readyState === 'complete' && frame.contentDocument.forms[0];
      await until(form);
      const before = dataOf(form());
      const [property, value] = values[0];
      form().querySelector('#c')[property] = value;
      const left = dataOf(form());
      expect(left).not.to.equal(before);
      await wait(50);
      frame.contentWindow.location.href = '/test/support/form-page.html';
      await until(() => !frame.contentWindow.location.search && frame.contentDocument.readyState === 'complete');
      frame.contentWindow.history.back();
      await until(() => form() && dataOf(form()) === left);
    });

    it('stays equal to it under random operations', async () => {
      const root = await mount('');
      const operations = fc.oneof(
        fc.constantFrom(...values).map(
          ([property, value]) =>
            ({ control }) =>
              (control[property] = value),
        ),
        fc.boolean().map(
          (on) =>
            ({ control }) =>
              (control.disabled = on),
        ),
        fc.boolean().map(
          (on) =>
            ({ control }) =>
              requirable && (control.required = on),
        ),
        fc.boolean().map(
          (on) =>
            ({ fieldset }) =>
              (fieldset.disabled = on),
        ),
        fc.constantFrom('', 'Wrong').map(
          (message) =>
            ({ control }) =>
              control.setCustomValidity(message),
        ),
        fc.constantFrom('c', 'd').map(
          (name) =>
            ({ control }) =>
              (control.name = name),
        ),
        fc.constant(({ form }) => form.reset()),
        fc.constant(({ control, fieldset }) => fieldset.append(control)),
      );
      await holdsAsync(25, fc.array(fc.tuple(operations, fc.boolean()), { maxLength: 12 }), async (steps) => {
        root.innerHTML = [native, ours]
          .map((build) => `<form><fieldset>${build(`name="c" ${preset}`)}</fieldset></form>`)
          .join('');
        const twins = root
          .$$('form')
          .map((form) => ({ form, fieldset: form.firstChild, control: form.firstChild.firstChild }));
        const events = record(root, 'input change');
        for (const [operate, pause] of steps) {
          twins.forEach(operate);
          if (pause) await twins[1].control.updateComplete;
          expect(stateOf(twins[1].form, twins[1].control)).to.eql(stateOf(twins[0].form, twins[0].control));
        }
        expect(events).to.eql([]);
      });
    });
  });
}
