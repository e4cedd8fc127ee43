import { elementSuite } from '../support/element-suite.js';
import { press } from '../support/input.js';
import { expect, inner, mount, part, record, until } from '../support/page.js';
import { drop, paste } from '../support/transfer.js';

elementSuite('aqua-image-well', '<aqua-image-well label="Picture:"></aqua-image-well>', {
  states: { filled: '<aqua-image-well src="/demo/icon.svg"></aqua-image-well>' },
});

const canvas = new OffscreenCanvas(8, 8);
canvas.getContext('2d').fillRect(0, 0, 4, 4);
const png = await canvas.convertToBlob();
const picture = (name) => new File([png], name, { type: 'image/png' });

async function scene() {
  const root = await mount(
    '<form><aqua-image-well name="p" max-size="1000" required></aqua-image-well></form><form><input type="file" name="p" required></form>',
  );
  const well = root.$('aqua-image-well');
  return {
    root,
    well,
    sent: (form = well.form) => new FormData(form).get('p').name,
    events: record(well, 'input change aqua-refuse'),
  };
}

describe('<aqua-image-well>', () => {
  it('is an empty file input to its form, also after a reset', async () => {
    const { root, well, sent } = await scene();
    well.files = [picture('a.png')];
    expect([sent(), well.checkValidity()]).to.eql(['a.png', true]);
    well.form.reset();
    expect([sent(), well.validationMessage]).to.eql([sent(root.$('input').form), root.$('input').validationMessage]);
    expect(() => (well.files = 'a.png')).to.throw(TypeError, 'a list of files');
  });

  it('takes a drop and a paste, and clears by keyboard', async () => {
    const { well, sent, events } = await scene();
    drop(part(well, 'well'), picture('dropped.png'));
    await until(() => sent() === 'dropped.png' && inner(well, 'canvas'));
    well.focus();
    paste(part(well, 'well'), picture('pasted.png'));
    await until(() => sent() === 'pasted.png');
    await press('Delete');
    expect([sent(), events.length]).to.eql(['', 6]);
  });

  it('opens the file picker by keyboard', async () => {
    const { well } = await scene();
    const picks = record(inner(well, 'input'), 'click', (event) => event.preventDefault());
    well.focus();
    await press('Space');
    expect(picks).to.have.length(1);
  });

  for (const [file, words] of [
    [new File(['x'], 'notes.txt', { type: 'text/plain' }), 'not a kind of picture'],
    [new File([new Uint8Array(2500)], 'big.png', { type: 'image/png' }), '2.5 kB, and the limit is 1 kB'],
    [new File(['x'], 'broken.png', { type: 'image/png' }), 'could not be read'],
  ]) {
    it(`refuses ${file.name} with the reason, and keeps the old picture`, async () => {
      const { well, sent, events } = await scene();
      well.files = [picture('old.png')];
      drop(part(well, 'well'), file);
      await until(() => part(well, 'message').textContent.includes(words) && inner(well, 'canvas'));
      expect([sent(), events]).to.eql(['old.png', ['aqua-refuse']]);
    });
  }
});
