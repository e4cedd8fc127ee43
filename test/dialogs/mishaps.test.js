/** Dialogs and sheets when the page or the user does something awkward. */
import { confirm } from 'aqua-elements';
import { click, drive, press, type } from '../support/input.js';
import { box, expect, expectFocus, isShown, mount, part, settle, until } from '../support/page.js';

const ok = '<aqua-button slot="buttons" value="ok" default>OK</aqua-button>';

describe('a dialog', () => {
  it('is not answered by the Return that opened it, however long that is held', async () => {
    const button = (await mount('<aqua-button>Erase</aqua-button>')).firstChild;
    let answer;
    button.onclick = () => (answer = confirm('Erase?'));
    button.focus();
    await drive(['keyDown', 'Enter'], ['keyDown', 'Enter'], ['keyDown', 'Enter'], ['keyUp', 'Enter']);
    await press('Escape');
    expect(await answer).to.equal(false);
  });

  it('sends its form before it resolves', async () => {
    const root = await mount(
      '<aqua-dialog label="D"><form id="f"><input name="n"></form><aqua-button slot="buttons" type="submit" form="f">OK</aqua-button></aqua-dialog>',
    );
    let sent;
    root.$('form').onsubmit = (event) => !(sent = new FormData(event.target));
    const closed = root.firstChild.show().then(() => root.firstChild.remove());
    await type('ann');
    await click(root.$('aqua-button'));
    await closed;
    expect(sent.get('n')).to.equal('ann');
  });

  it('shows an invalid field that is in another tab and a closed disclosure', async () => {
    const root = await mount(`<aqua-dialog label="D" open><aqua-tabs><aqua-tab label="A"></aqua-tab>
      <aqua-tab label="B"><aqua-disclosure label="More"><input required></aqua-disclosure></aqua-tab></aqua-tabs>${ok}</aqua-dialog>`);
    await click(root.$('aqua-button'));
    expectFocus(root.$('input'));
  });

  it('is not closed by another kind of control among its buttons', async () => {
    const root = await mount(
      '<aqua-dialog label="D" open><aqua-disclosure slot="buttons" label="More"></aqua-disclosure></aqua-dialog>',
    );
    await click(part(root.$('aqua-disclosure'), 'button'));
    expect(root.$$('[open]')).to.have.length(2);
  });

  it('starts in its first field when it is open in a page that is still being read', async () => {
    const markup = '<aqua-dialog open label="D"><aqua-text-field></aqua-text-field></aqua-dialog>';
    const frame = (
      await mount(`<iframe src="/test/support/form-page.html?${new URLSearchParams({ markup })}"></iframe>`)
    ).firstChild;
    await until(() => frame.contentDocument.activeElement?.localName === 'aqua-text-field');
  });
});

describe('a sheet', () => {
  for (const mishap of ['this.disabled = true', 'this.remove()']) {
    it(`still answers Return after ${mishap}`, async () => {
      const root = await mount(
        `<aqua-window><aqua-sheet label="S"><button onclick="${mishap}">Once</button>${ok}</aqua-sheet></aqua-window>`,
        'platinum',
      );
      const result = root.$('aqua-sheet').show();
      await click(root.$('button'));
      await settle();
      await press('Enter');
      expect(await result).to.equal('ok');
    });
  }

  it('opens after it has moved to another document', async () => {
    const root = await mount(
      '<aqua-dialog label="Moved">Text</aqua-dialog><iframe srcdoc="<!doctype html><body>"></iframe>',
    );
    const [dialog, frame] = root.children;
    await until(() => frame.contentDocument.URL === 'about:srcdoc' && frame.contentDocument.body);
    frame.contentDocument.body.append(dialog);
    void dialog.show();
    expect(isShown(part(dialog, 'frame'))).to.equal(true);
    dialog.close();
  });

  it('shows whole from a closed, narrow window at the edge of the page', async () => {
    const root = await mount('<aqua-window closed style="width:200px"></aqua-window>', 'platinum');
    const answer = confirm('Sure?', { window: root.firstChild });
    const frame = part(root.$('aqua-alert'), 'frame');
    expect([isShown(frame), Math.round(box(frame).left)]).to.eql([true, 0]);
    await press('Enter');
    expect(await answer).to.equal(true);
  });
});
