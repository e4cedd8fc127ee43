/** Dialogs, sheets and alerts in the place of a native `<dialog>`. */
import { click, drag, press } from '../support/input.js';
import { expect, mount, part, record, until, wait, warningsOf } from '../support/page.js';
import { fc, holdsAsync } from '../support/property.js';
import { calling, memberSuite, operation, setting } from '../support/twins.js';

const lifecycle = 'beforetoggle toggle cancel close';
const describeEvent = ({ type, oldState, newState, cancelable, bubbles }) =>
  [type, oldState, newState, cancelable, bubbles].join();
const once = (type, listener) =>
  operation((dialog) => dialog.addEventListener(type, listener, { once: true }), `on ${type}`);

for (const tag of ['aqua-dialog', 'aqua-sheet', 'aqua-alert']) memberSuite(tag, HTMLDialogElement);

describe('<aqua-dialog> and its native twin', () => {
  const operations = [
    ...calling('showModal', [], [], []),
    ...calling('close', ['a'], ['']),
    ...calling('requestClose', ['b']),
    // Without a value, only after `showModal()` does ours keep the last one, and here nothing else opens it.
    ...calling('close', []),
    ...calling('requestClose', []),
    ...setting('returnValue', 'c', 7),
    ...setting('closedBy', 'any', 'CloseRequest', 'bad'),
    once('cancel', (event) => event.preventDefault()),
    once('beforetoggle', (event) => event.preventDefault()),
  ];

  it('agree under random operations', async function () {
    if (!('closedBy' in HTMLDialogElement.prototype)) this.skip();
    const root = await mount('');
    async function historyOf(tag, sequence) {
      const dialog = root.appendChild(document.createElement(tag));
      const history = record(dialog, 'beforetoggle cancel', describeEvent);
      const later = ['toggle', 'close'].map((type) => record(dialog, type, describeEvent));
      for (const { run } of sequence) {
        run(dialog);
        history.push([dialog.open, dialog.returnValue, dialog.closedBy].join());
      }
      const closings = history.filter((line) => line.startsWith('beforetoggle,open')).length;
      const toggled = closings || dialog.open;
      await until(() => later[1].length === closings && (!toggled || later[0].length));
      dialog.remove();
      return [history, later];
    }
    const steps = fc.array(fc.constantFrom(...operations), { maxLength: 10, size: 'max' });
    await warningsOf(() =>
      holdsAsync(30, steps, async (sequence) => {
        expect(await historyOf('aqua-dialog', sequence)).to.eql(await historyOf('dialog', sequence));
      }),
    );
  });

  it('both refuse showModal() outside a document', () => {
    for (const tag of ['dialog', 'aqua-dialog'])
      expect(() => document.createElement(tag).showModal())
        .to.throw()
        .with.property('name', 'InvalidStateError');
  });
});

for (const tag of ['aqua-dialog', 'aqua-sheet']) {
  describe(`<${tag}> as a native dialog`, () => {
    async function scene(content = '', attributes = '') {
      const root = await mount(
        `<button commandfor="d" command="show-modal">Open</button>
        <${tag} id="d" label="D" ${attributes}><input aria-label="Name">${content}</${tag}>`,
        'platinum',
      );
      return { root, dialog: root.$('#d') };
    }

    it('fires cancel before Escape presses Cancel, and may be kept open by it', async () => {
      const { dialog } = await scene('<aqua-button slot="buttons" value="no" cancel>Cancel</aqua-button>');
      const result = dialog.show();
      await wait(0);
      const events = record(dialog, `${lifecycle} click`);
      dialog.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
      await press('Escape', 'Escape');
      await until(() => events.includes('close'));
      expect([await result, events.join(' ')]).to.eql(['no', 'cancel cancel beforetoggle click toggle close']);
    });

    it('empties returnValue on Escape after show(), and keeps it after showModal()', async () => {
      const { dialog } = await scene();
      for (const [method, left] of [
        ['show', ''],
        ['showModal', 'old'],
      ]) {
        dialog[method]();
        dialog.close('old');
        dialog[method]();
        await press('Escape');
        expect([dialog.open, dialog.returnValue]).to.eql([false, left]);
      }
    });

    it('keeps the value of a closing that came before it was drawn', async () => {
      const root = await mount('');
      root.innerHTML = `<${tag} open label="D"></${tag}>`;
      root.firstChild.close('early');
      expect(root.firstChild.returnValue).to.equal('early');
    });

    it('follows closedby', async () => {
      const { root, dialog } = await scene(
        '<aqua-button slot="buttons" cancel>Cancel</aqua-button>',
        'closedby="none"',
      );
      dialog.showModal();
      await press('Escape', 'Escape', 'Escape');
      await click([5, 300]);
      dialog.closedBy = 'any';
      await drag(root.$('input'), [5, 300]);
      expect(dialog.open).to.equal(true);
      await click([5, 300]);
      expect(dialog.open).to.equal(false);
    });

    it('obeys command buttons, unless the click or the command is cancelled', async () => {
      const { root, dialog } = await scene(`<button commandfor="d" command="close" value="x">Close</button>
        <button slot="buttons" commandfor="d" command="request-close" value="y">Ask</button>`);
      const [open, close, ask] = root.$$('button');
      const events = record(dialog, 'cancel command');
      for (const [target, type] of [
        [document, 'click'],
        [dialog, 'command'],
      ]) {
        target.addEventListener(type, (event) => event.preventDefault(), { once: true });
        open.click();
        expect(dialog.open).to.equal(false);
      }
      open.onclick = (event) => event.stopPropagation();
      for (const button of [close, ask]) {
        await click(open);
        await click(button);
        expect([dialog.open, dialog.returnValue]).to.eql([false, button.value]);
      }
      expect(events).to.eql([...Array(5).fill('command'), 'cancel']);
    });

    it('is closed by a form with method="dialog", unless a listener further out cancels that', async () => {
      const { root, dialog } = await scene('<form method="dialog"><button value="sent">Send</button></form>');
      dialog.showModal();
      root.addEventListener('submit', (event) => event.preventDefault(), { once: true });
      await click(root.$('form button'));
      expect([dialog.open, part(dialog, 'frame').checkVisibility()]).to.eql([true, true]);
      await click(root.$('form button'));
      expect([dialog.open, dialog.returnValue]).to.eql([false, 'sent']);
    });
  });
}
