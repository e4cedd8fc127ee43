/** The rendered pixels of the controls, against values measured from Mac OS X 10.2 and Mac OS 9. */
import { mount, part } from '../support/page.js';
import { expectMap, expectRows, screenshot } from '../support/pixels.js';

async function draw(markup, name, theme = 'aqua') {
  const root = await mount(
    `<div style="padding:8px;display:flex;background:${theme === 'aqua' ? '#fff' : '#ddd'}">${markup}</div>`,
    theme,
  );
  return [await screenshot(), part(root.firstChild.firstChild, name)];
}

const popup = '<aqua-popup-button style="width:120px"><aqua-option>A</aqua-option></aqua-popup-button>';

describe('Aqua controls', () => {
  it('pop-up button', async () => {
    const drawn = await draw(popup, 'button');
    expectRows(
      ...drawn,
      [60, 0],
      '8b8b8b fcfcfc f6f6f6 f0f0f0 eeeeee ededed ededed ececec ececec e1e1e1 e6e6e6 e9e9e9 ececec efefef f3f3f3 f6f6f6 f8f8f8 fcfcfc ffffff ffffff 4e4e4e c6c6c6',
    );
    expectRows(
      ...drawn,
      [103, 0],
      '00005b dce0f3 bed4ef a6c8eb 9ac1ea 94bdea 8ebbeb 8ebdec 8bbbee 64a8f2 6bb0f6 73b7fd 7cbeff 86c9ff 93d2ff 97daff a0e0ff a9e6ff b1f3ff bbffff',
    );
  });

  it('slider and progress bar', async () => {
    const [shot, track] = await draw('<aqua-slider value="100"></aqua-slider>', 'track');
    expectRows(shot, track, [30, 0], '535353 737373 737373 737373 737373 aeaeae cacaca');
    expectRows(
      ...(await draw('<aqua-progress value="1"></aqua-progress>', 'fill')),
      [50, 0],
      '2151b7 5c88ce 84abdf 90b7e4 8cb7e4 80b0e3 67a1e0 4b90df 418de4 4a98ee 58a5fb 62b1ff 6cbdff 76c8ff 7bcbff 79bfff',
    );
  });
});

describe('Platinum controls', () => {
  const drawn = (markup, name) => draw(markup, name, 'platinum');

  it('checkbox', async () => {
    expectMap(
      ...(await drawn('<aqua-checkbox checked></aqua-checkbox>', 'box')),
      [0, 0],
      '000000000000dd 0fffffffffd00d 0fdddddddd007a 0fddddddd000ad 0fdddddd0050dd 0f00ddd00770dd 0fd00d007a80dd 0fda0007ad80dd 0fdda07add80dd 0fddd7addd80dd 0d8888888880dd 000000000000dd',
    );
  });

  it('radio button', async () => {
    expectMap(
      ...(await drawn('<aqua-radio checked></aqua-radio>', 'box')),
      [0, 0],
      'dddd2002dddd dd20455540dd d2457778890d d0570000994d 2470000009b4 057000000bb0 057000000bd0 258000000df4 d2890000df4d d2999bbdff0d dd24bbdf40dd dddd4004dddd',
    );
  });

  it('pop-up button', async () => {
    expectMap(
      ...(await drawn(popup, 'button')),
      [-23, 2, 'right'],
      'dadfffffffffffffffffda2 dadfdddddddddddddddda70 dadfdddddddddddddddda70 dadfddddddd0dddddddda70 dadfdddddd000ddddddda70',
    );
  });

  it('text field', async () => {
    const field = await drawn('<aqua-text-field></aqua-text-field>', 'field');
    expectMap(...field, [-1, -1], '8888 8000 80ff');
    expectMap(...field, [-2, -2, 'bottom right'], 'f0f 00f fff');
  });

  it('progress bar', async () => {
    expectMap(
      ...(await drawn('<aqua-progress value="0.5"></aqua-progress>', 'track')),
      [20, -1],
      [...'a0EDCBeBCDEG0f'].join(' '),
    );
  });
});
