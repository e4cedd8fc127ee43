/** The corners, ends and states of Platinum's controls, menus and dialogs, against Mac OS 8 and 9. */
import { click, press, hover } from '../support/input.js';
import { expect, mount, part } from '../support/page.js';
import { expectMap, expectRows, screenshot } from '../support/pixels.js';

async function draw(markup, around = '') {
  const root = await mount(
    `<div ${around} style="padding:8px;display:flex;background:#ddd">${markup}</div>`,
    'platinum',
  );
  const element = root.firstChild.firstChild;
  for (const motion of element.shadowRoot.getAnimations()) motion.cancel();
  return [await screenshot(), element];
}

describe('Platinum parts', () => {
  const bevel = (state) => `<aqua-bevel-button bevel="medium" behavior="toggle" ${state}></aqua-bevel-button>`;

  it('bevel button', async () => {
    const drawn = await draw(bevel(''));
    expectMap(...drawn, [-4, 0, 'right'], '6665 cca3 fc73 c973');
    expectMap(...drawn, [0, -4, 'bottom'], '6cfc 6cc9 6a77 5333');
  });

  it('bevel button that is on', async () => {
    const drawn = await draw(bevel('checked'));
    expectMap(...drawn, [-4, 0, 'right'], '1112 4474 68b4 89b4');
    expectMap(...drawn, [0, -4, 'bottom'], '1468 1489 17bb 2444');
  });

  it('dimmed button and checkbox', async () => {
    expectMap(...(await draw('<aqua-button disabled></aqua-button>')), [0, 0], 'dd88 d8dd 8ddd');
    const [shot, checkbox] = await draw('<aqua-checkbox checked disabled></aqua-checkbox>');
    expectMap(shot, part(checkbox, 'box'), [0, 4], '8ddddddd88d8 8d88ddd88dd8 8dd88d88ddd8 8ddd888dddd8');
  });

  it('little arrows are flat when dimmed or inactive', async () => {
    for (const [own, around] of [
      ['disabled', ''],
      ['', 'data-aqua-inactive'],
    ]) {
      const [shot, stepper] = await draw(`<aqua-stepper ${own}></aqua-stepper>`, around);
      expectMap(
        shot,
        part(stepper, 'arrows'),
        [0, 6],
        '8ddd88888ddd8 8dd8888888dd8 8ddddddddddd8 8ddddddddddd8 8ddddddddddd8 8888888888888',
      );
    }
  });

  it('one ring goes round a clock and its arrows', async () => {
    const [, clock] = await draw('<aqua-clock></aqua-clock>');
    clock.focus();
    const shot = await screenshot();
    expectMap(shot, part(clock, 'arrows'), [-1, 5, 'right'], '0DDd');
    expectMap(shot, part(clock, 'field'), [-3, 5], 'dDD0');
  });

  it('the ring of a field leaves out its corners', async () => {
    const root = await mount(
      '<div style="padding:8px;background:#ddd"><aqua-text-field></aqua-text-field></div>',
      'platinum',
    );
    root.$('aqua-text-field').focus();
    expectMap(await screenshot(), part(root.$('aqua-text-field'), 'field'), [-2, -2], 'dDDD DDDD DD00 DD0f');
  });

  it('the point of a thumb meets its tick, 12 pixels from the end of the track', async () => {
    const tip =
      'd0DCCCD0d dd0DDD0dd ddd000ddd dddffdddd dddf08ddd dddf08ddd dddf08ddd dddf08ddd dddf08ddd dddf08ddd dddd88ddd';
    for (const [value, x] of [
      [0, 12],
      [50, 69],
      [100, 126],
    ]) {
      const [shot, slider] = await draw(`<aqua-slider ticks="3" value="${value}" style="width:139px"></aqua-slider>`);
      expectMap(shot, part(slider, 'track'), [x - 4, 10], tip);
    }
  });

  it('both ends of a progress bar’s fill', async () => {
    const [shot, bar] = await draw('<aqua-progress value="0.5" style="width:102px"></aqua-progress>');
    expectMap(shot, bar, [0, 1], '0DDE 0DCD 0DBC 0DeB 0Dee 0DeB 0DBC 0DCD 0DDE 0DEG');
    expectMap(
      shot,
      bar,
      [47, 1],
      'EEEE0588 DDDG058b CCEG058b BBEG058b eBEG058b BBEG058b CCEG058b DDEG058b EEEG058b GGGG058d',
    );
  });

  it('the stripes of an indeterminate bar', async () => {
    expectMap(
      ...(await draw('<aqua-progress></aqua-progress>')),
      [1, 1],
      '55FFFFFFFF55 777EEEEEEEE7 aaaaDDDDDDDD dddddCCCCCCC ffffffBBBBBB dddddddCCCCC bbbbbbbbDDDD E99999999EEE FF77777777FF GGG55555555G',
    );
  });

  it('the corners of a group box', async () => {
    const [shot, titled] = await draw('<aqua-group-box label="A" style="width:100px;height:60px"></aqua-group-box>');
    expectMap(shot, titled, [0, 10], 'ddd 888 8ff 8fd');
    expectMap(shot, titled, [-3, 10, 'right'], 'ddd 88d f8f d8f');
    const plain = await draw('<aqua-group-box style="width:100px"></aqua-group-box>');
    expectMap(...plain, [-3, 0, 'right'], '88d f8f d8f');
    expectMap(...plain, [0, -3, 'bottom'], '8fd 888 dff');
  });

  it('the ends of a separator', async () => {
    expectMap(...(await draw('<aqua-separator style="width:4px"></aqua-separator>')), [0, 0], '8888dd dffffd');
  });

  it('the menu bar has round corners on a desktop alone', async () => {
    const [shot, desktop] = await draw(
      '<aqua-desktop style="width:200px;height:60px"><aqua-menu-bar></aqua-menu-bar></aqua-desktop>',
    );
    expectMap(shot, desktop, [0, 0], '000005adf 0005afffd 005dfdddd 05dfddddd 0afdddddd 5fddddddd');
    expectMap(shot, desktop, [-8, 0, 'right'], 'da520000 dcb85000 dddb8500 ddddb850 dddddb82 dddddda5');
    expectMap(...(await draw('<aqua-menu-bar style="width:200px"></aqua-menu-bar>')), [0, 0], 'fff fdd');
  });

  it('only the first item’s highlight has a lit top edge', async () => {
    const [, button] = await draw(
      '<aqua-popdown-button label="A"><aqua-menu-item>B</aqua-menu-item><aqua-menu-item>C</aqua-menu-item></aqua-popdown-button>',
    );
    await click(button);
    for (const [index, map] of ['DDE EEF', 'EEF EEF'].entries()) {
      await hover(button.children[index]);
      expectMap(await screenshot(), button.children[index], [-3, 0, 'right'], map);
    }
  });

  it('so has the first option’s', async () => {
    const [, popup] = await draw(
      '<aqua-popup-button style="width:100px"><aqua-option>B</aqua-option><aqua-option>C</aqua-option></aqua-popup-button>',
    );
    await click(popup);
    const [first] = popup.shadowRoot.querySelectorAll('[role=option]');
    await hover(first);
    expectMap(await screenshot(), first, [-3, 0, 'right'], 'DDE EEF');
  });

  it('a pop-up menu’s highlight reaches its outline, whatever the button’s width', async () => {
    for (const width of [120.3, 120.5, 120.7]) {
      const root = await mount(
        `<aqua-popup-button style="margin:40px;width:${width}px"><aqua-option> </aqua-option></aqua-popup-button>`,
        'platinum',
      );
      await click(root.firstChild);
      expectMap(await screenshot(), root.firstChild.shadowRoot.querySelector('.panel'), [-3, 8, 'right'], 'EF0');
      await press('Escape');
      root.remove();
    }
  });

  it('an item with an icon is 18 pixels high', async () => {
    const [, button] = await draw(
      '<aqua-popdown-button label="A"><aqua-menu-item><i slot="icon"></i>B</aqua-menu-item><aqua-menu-item>C</aqua-menu-item></aqua-popdown-button>',
    );
    await click(button);
    expect([...button.children].map((item) => item.offsetHeight)).to.eql([18, 16]);
  });

  it('a movable dialog is a title bar on a modal frame', async () => {
    const [shot, dialog] = await draw('<aqua-dialog open label="A">B</aqua-dialog>');
    expectMap(shot, part(dialog, 'frame'), [0, 19], '0fcc 0c99 0000 0bbb 0bff 0bfd 0bfd');
    expectMap(shot, part(dialog, 'frame'), [-4, -4, 'bottom right'], 'd9500 99500 55500 00000 00000');
  });

  it('an alert’s title bar and border are red, and its outlines black', async () => {
    const [shot, alert] = await draw('<aqua-alert open>B</aqua-alert>');
    expectRows(shot, part(alert, 'frame'), [3, 18], 'ffcccc ffcccc ff9999 000000 ffbbbb ffffff dddddd', { limit: 1 });
  });
});
