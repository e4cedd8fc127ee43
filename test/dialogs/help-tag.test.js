import { elementSuite } from '../support/element-suite.js';
import { click, devtools, holding, hover, itWithDevtools, pointOf, press } from '../support/input.js';
import { box, expect, expectFocus, isShown, mount, part, settle, until, wait } from '../support/page.js';

const markup = `<input aria-label="Before"><aqua-button id="b">Shuffle</aqua-button><input aria-label="After">
  <aqua-help-tag for="b">Short words<span slot="expanded">Longer words</span></aqua-help-tag>`;

elementSuite('aqua-help-tag', markup, {
  states: { open: (tag) => void tag.show() },
});

async function scene() {
  const root = await mount(markup);
  root.$('input').focus();
  return { root, tag: root.$('aqua-help-tag'), button: root.$('aqua-button') };
}

describe('<aqua-help-tag> and the ARIA tooltip pattern', () => {
  it('comes after a pause, centred below, and stays under the pointer', async () => {
    const { tag, button } = await scene();
    await hover(button);
    expect(tag.open).to.equal(false);
    await until(() => tag.open);
    expect(pointOf(part(tag, 'tag'))[0]).to.be.closeTo(pointOf(button)[0], 1);
    expect(box(part(tag, 'tag')).top).to.be.above(box(button).bottom);
    await hover(part(tag, 'tag'), 4);
    await wait(400);
    expect(tag.open).to.equal(true);
    await hover([500, 400]);
    await until(() => !tag.open);
  });

  it('comes with keyboard focus and goes with it, without taking it', async () => {
    const { tag, button } = await scene();
    await press('Tab');
    expect(tag.open).to.equal(true);
    expectFocus(button);
    await press('Tab');
    expect(tag.open).to.equal(false);
  });

  it('goes on Escape with focus elsewhere, and on a click', async () => {
    const { tag, button } = await scene();
    for (const dismiss of [() => press('Escape'), () => click(button)]) {
      await hover([500, 400]);
      await hover(button);
      await until(() => tag.open);
      await dismiss();
      expect(tag.open).to.equal(false);
    }
  });

  it('expands while the Command key is held', async () => {
    const { root } = await scene();
    await press('Tab');
    await holding(/Mac/.test(navigator.platform) ? 'Meta' : 'Control', () => until(() => isShown(root.$('span'))));
    await until(() => !isShown(root.$('span')));
  });

  itWithDevtools('accessibility tree', 'describes its control, until it is removed', async () => {
    const { tag } = await scene();
    const description = async () => {
      await settle();
      const { nodes } = await devtools('Accessibility.getFullAXTree');
      return nodes.find((node) => node.role?.value === 'button').description?.value;
    };
    expect(await description()).to.equal('Short words');
    tag.remove();
    expect(await description()).to.equal(undefined);
  });
});
