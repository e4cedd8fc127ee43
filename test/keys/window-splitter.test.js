import { press } from '../support/input.js';
import { expect, inner, mount, part, record, settle } from '../support/page.js';

describe('the keys of a window splitter', () => {
  it('Return folds the first pane away and brings it back; Home and End go to the limits', async () => {
    const root = await mount('<aqua-split-view position="120" style="width:400px;height:80px"></aqua-split-view>');
    const view = root.firstChild;
    const splitter = part(view, 'splitter');
    const positions = record(view, 'aqua-resize', ({ detail }) => detail.position);
    splitter.focus();
    await press('Enter', 'Enter', 'Home', 'End');
    expect(positions.slice(0, 3)).to.eql([40, 120, 40]);
    expect(positions[3]).to.be.above(340);
    expect(inner(view, `#${splitter.getAttribute('aria-controls')}`).className).to.equal('start');
  });

  it("Return on a drawer's edge closes it, and focus goes to the window", async () => {
    const root = await mount('<aqua-window style="width:400px"><input><aqua-drawer open></aqua-drawer></aqua-window>');
    part(root.$('aqua-drawer'), 'edge').focus();
    await press('Enter');
    await settle();
    expect([root.$('aqua-drawer').open, document.activeElement.localName]).to.eql([false, 'input']);
  });
});
