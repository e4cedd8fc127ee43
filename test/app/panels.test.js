import { elementSuite } from '../support/element-suite.js';
import { formSuite } from '../support/form-suite.js';
import { click, pointOf, press, type } from '../support/input.js';
import { expect, expectFocus, inner, isShown, mount, part, record, settle, until } from '../support/page.js';
import { buttonIn, command, editor, fieldOf } from './scene.js';

const assistant = `<aqua-assistant open><p>Welcome</p><div data-label="Name"><aqua-text-field label="Name:" required></aqua-text-field></div><p>Ready</p></aqua-assistant>`;
const help = `<aqua-help-viewer open><p id="save" data-label="Saving">Then <a href="#print">print</a> it.</p><p id="print" data-label="Printing">Paper</p><p id="quit" data-label="Quitting">Bye</p></aqua-help-viewer>`;
const printing =
  '<aqua-window label="Letter"><p>Text</p><aqua-print-sheet><aqua-checkbox slot="Letter">Date</aqua-checkbox></aqua-print-sheet></aqua-window>';

elementSuite('aqua-about', '<aqua-about open name="Notes" version="1.2">Credits</aqua-about>', { standing: true });
elementSuite('aqua-assistant', assistant, { standing: true });
elementSuite('aqua-help-viewer', help, {
  standing: true,
  states: { searching: (viewer) => void viewer.show('paper') },
});
elementSuite('aqua-color-panel', '<aqua-color-panel open></aqua-color-panel>', { standing: true });
elementSuite('aqua-font-panel', '<aqua-font-panel open></aqua-font-panel>', { standing: true });
elementSuite('aqua-color-well', '<aqua-color-well label="Ink:" value="red"></aqua-color-well>', {
  states: { open: (well) => click(part(well, 'well')) },
});
elementSuite('aqua-print-sheet', printing, { states: { open: (sheet) => void sheet.show() } });

formSuite('A colour well', {
  ours: (attributes) => `<aqua-color-well ${attributes}></aqua-color-well>`,
  native: (attributes) => `<input type="color" onclick="return false" ${attributes}>`,
  preset: 'value="#336699"',
  // The browser's own colour dialog cannot be driven, so the native twin is edited as that dialog would.
  async edit(control) {
    if (control.matches(':disabled')) return;
    if (control.localName === 'input') {
      control.value = '#ff8800';
      return ['input', 'change'].forEach((name) => control.dispatchEvent(new Event(name, { bubbles: true })));
    }
    await click(part(control, 'well'));
    await click(part(inner(inner(control, 'aqua-color-panel'), 'aqua-text-field'), 'input'));
    await press(`${command}+a`);
    await type('#ff8800');
    // Tab would leave the page.
    await press('Shift+Tab');
  },
  values: [['value', '#00FF00']],
  role: 'button',
  submits: false,
  requirable: false,
});

describe('the assistant', () => {
  it('concludes on the last pane that is not hidden, and starts again without its last objection', async () => {
    const element = (await mount('<aqua-assistant open><p>A</p><p>B</p><p hidden>C</p></aqua-assistant>')).firstChild;
    expect(inner(element, 'li:last-child').textContent).to.equal('Conclusion');
    element.validate = () => 'Not yet.';
    await click(buttonIn(element, 'Continue'));
    await until(() => part(element, 'message').textContent);
    element.close();
    void element.show();
    expect(part(element, 'message').textContent).to.equal('');
  });

  it('goes on only from a valid pane, and back without losing anything', async () => {
    const element = (await mount(assistant)).firstChild;
    const [done, field] = [element.show(), element.querySelector('aqua-text-field')];
    element.validate = async (_, index) => (index === 1 && field.value === 'Bob' ? 'Bob is taken.' : undefined);
    const heading = () => inner(element, '.heading').textContent;
    expect([heading(), buttonIn(element, 'Go Back').disabled]).to.eql(['Introduction', true]);
    await click(buttonIn(element, 'Continue'));
    await until(() => heading() === 'Name');
    await click(buttonIn(element, 'Continue'));
    await type('Bob');
    await press('Enter');
    await until(() => part(element, 'message').textContent === 'Bob is taken.');
    await click(buttonIn(element, 'Go Back'));
    await click(buttonIn(element, 'Continue'));
    await until(() => isShown(field));
    await press('End');
    await type('by');
    await press('Enter');
    await until(() => heading() === 'Conclusion');
    await click(buttonIn(element, 'Done'));
    expect([await done, field.value]).to.eql(['done', 'Bobby']);
  });
});

describe('the help viewer', () => {
  it('follows a topic’s new title', async () => {
    const viewer = (await mount(help)).firstChild;
    viewer.firstChild.dataset.label = 'Keeping';
    await until(() => inner(viewer, 'li button').textContent === 'Keeping');
  });

  it('opens at a Help button’s topic, follows links and goes back', async () => {
    const root = await mount(`<aqua-button help value="save"></aqua-button>${help.replace(' open', '')}`);
    const viewer = root.$('aqua-help-viewer');
    await click(root.firstChild);
    expect([viewer.open, viewer.topic, isShown(root.$('#print'))]).to.eql([true, 'save', false]);
    await click(root.$('a'));
    expect([viewer.topic, location.hash]).to.eql(['print', '']);
    await click(inner(viewer, '[value=back]'));
    expect(viewer.topic).to.equal('save');
  });

  it('ranks what is searched for', async () => {
    const viewer = (await mount(help)).firstChild;
    await click(inner(viewer, 'aqua-text-field'));
    await type('print');
    const rows = [...viewer.shadowRoot.querySelectorAll('li')];
    expect(rows.map((row) => row.textContent.trim())).to.eql(['Printing', 'Saving']);
    expect(rows[1].querySelector('aqua-relevance').value).to.be.within(0.01, 0.9);
  });
});

describe('the Colors and Fonts windows', () => {
  it('follow a well that is set or reset while they are open', async () => {
    const root = await mount('<form><aqua-color-well label="Ink:" value="#336699"></aqua-color-well></form>');
    const well = root.$('aqua-color-well');
    await click(part(well, 'well'));
    well.value = 'red';
    await until(() => inner(well, 'aqua-color-panel').value === '#ff0000');
    root.$('form').reset();
    await until(() => inner(well, 'aqua-color-panel').value === '#336699');
  });

  it('change the well that was clicked last', async () => {
    const root = await mount(
      '<aqua-color-well for="p" value="#fff"></aqua-color-well><aqua-color-well for="p" value="#fff"></aqua-color-well><aqua-color-panel id="p"></aqua-color-panel>',
    );
    const [first, second, panel] = root.children;
    const events = record(second, 'input change');
    await click(first);
    await click(second);
    await click(pointOf(part(panel, 'wheel'), 71, 0));
    expect([first.value, events]).to.eql(['#ffffff', ['input', 'change']]);
    expect(second.value).to.match(/^#ff[01].[01].$/);
  });

  it('open below a well, and Escape returns to it', async () => {
    const well = (await mount('<aqua-color-well></aqua-color-well>')).firstChild;
    well.focus();
    await press('Space');
    expect(inner(well, 'aqua-color-panel').matches(':focus-within')).to.equal(true);
    await press('Escape');
    await settle();
    expect(inner(well, 'aqua-color-panel') === null).to.equal(true);
    expectFocus(part(well, 'well'));
  });

  it('give a CSS font', async () => {
    const panel = (await mount('<aqua-font-panel open value="bold 14px serif"></aqua-font-panel>')).firstChild;
    const values = record(panel, 'change', () => panel.value);
    for (const list of ['#family', '#typeface']) {
      inner(panel, list).focus();
      await press('ArrowDown');
    }
    expect(values).to.eql(['bold 14px monospace', 'italic bold 14px monospace']);
  });
});

describe('printing', () => {
  /** Stands in for the browser's dialog, and gives what it would have been shown. */
  const printed = () =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const view = document.querySelector('iframe[data-aqua-printing]')?.contentWindow;
        if (!view) return;
        observer.disconnect();
        view.print = () => {
          const { title, body, adoptedStyleSheets } = view.document;
          resolve({
            title,
            text: body.textContent,
            zoom: view.getComputedStyle(body).zoom,
            sheets: adoptedStyleSheets,
          });
          view.dispatchEvent(new Event('afterprint'));
        };
      });
      observer.observe(document.body, { childList: true });
    });

  it('hands over the document alone, as Page Setup has it', async () => {
    const { app } = await editor();
    const doc = app.newDocument();
    fieldOf(doc).value = '<b>Dear Ada</b>';
    app.run('page-setup');
    await until(() => app.querySelector('aqua-print-sheet[open]'));
    await click(inner(app.querySelector('aqua-print-sheet'), '[value=true]'));
    inner(app.querySelector('aqua-print-sheet'), 'aqua-text-field').select();
    inner(app.querySelector('aqua-print-sheet'), 'aqua-text-field').focus();
    await type('50');
    await press('Enter');
    await until(() => doc.pageSetup.scale === 50);
    expect(doc.pageSetup.landscape).to.equal(true);
    const job = printed();
    void doc.print();
    await until(() => app.querySelector('aqua-print-sheet[open]'));
    await press('Enter');
    expect(await job).to.include({ title: 'untitled', text: '<b>Dear Ada</b>', zoom: '0.5' });
    await until(() => !document.querySelector('iframe'));
  });

  it('shows an application’s pane, and forgets what is cancelled', async () => {
    const root = await mount(`<div style="--aqua-motion:0">${printing}</div>`);
    const sheet = root.$('aqua-print-sheet');
    const shown = sheet.show();
    await click(inner(sheet, '[value=true]'));
    inner(sheet, 'aqua-popup-button').focus();
    await type('L');
    await until(() => isShown(root.$('aqua-checkbox')));
    await press('Escape');
    expect([await shown, sheet.pageSetup.landscape]).to.eql(['', false]);
  });
});
