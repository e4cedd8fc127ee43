import 'aqua-elements';
import { click, press } from '../support/input.js';
import { expect, mount, settle } from '../support/page.js';

describe('Tab leaves what was clicked', () => {
  for (const markup of [
    '<aqua-button>Press</aqua-button>',
    '<aqua-checkbox>Check</aqua-checkbox>',
    '<aqua-radio-group><aqua-radio>Choose</aqua-radio></aqua-radio-group>',
    '<aqua-slider></aqua-slider>',
    '<aqua-text-field></aqua-text-field>',
    '<aqua-disclosure label="More" style="width:fit-content"></aqua-disclosure>',
    `<aqua-list>${'<aqua-option>One</aqua-option>'.repeat(9)}</aqua-list>`,
    '<aqua-scroll-view style="height:100px"><p style="height:400px">Text</p></aqua-scroll-view>',
  ]) {
    it(markup.split(/[ >]/)[0].slice(1), async () => {
      const root = await mount(`${markup}<input id="next">`);
      await settle();
      await click(root.firstChild);
      await press('Tab');
      expect(document.activeElement.id).to.equal('next');
    });
  }
});
