import { expect } from '../support/page.js';
import { fc, holds } from '../support/property.js';
import { pairwise, seeded } from './pairwise.js';
import { frames, interactive, panes } from './scene.js';
import { runTrial, usePage } from './trial.js';

describe('pairwise()', () => {
  it('has every two values meet, in rows that are the same for a seed', () => {
    holds(fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 2, maxLength: 4 }), fc.nat(), (lengths, seed) => {
      const axes = Object.fromEntries(lengths.map((length, axis) => [axis, [...Array(length).keys()]]));
      const rows = pairwise(axes, seed);
      for (const one of lengths.keys()) {
        for (let other = 0; other < one; other++)
          expect(new Set(rows.map((row) => `${row[one]} ${row[other]}`)).size).to.equal(lengths[one] * lengths[other]);
      }
      expect(pairwise(axes, seed)).to.eql(rows);
    });
  });
});

describe('the suite of combinations', () => {
  const page = usePage();
  const plain = {
    element: 'aqua-button',
    pane: 'nothing',
    frame: 'nothing',
    surrounding: 'zoomed',
    theme: 'aqua',
    gesture: 'keyed',
    interruption: 'none',
  };
  const faultsOf = async (spoil) => (await runTrial(plain, page, seeded(1), spoil, /checks\.test/)).faults.join();
  const add = (stage, markup) => stage.appendChild(document.createRange().createContextualFragment(markup).firstChild);

  it('finds the containers and the interactive elements in the manifest', () => {
    expect(frames).to.include.members(['aqua-dialog', 'aqua-sheet', 'aqua-window', 'aqua-drawer', 'aqua-disclosure']);
    expect(panes).to.include.members(['aqua-tab', 'aqua-group-box', 'aqua-scroll-view', 'aqua-split-view']);
    expect(interactive).to.include.members(['aqua-button', 'aqua-menu-item', 'aqua-table', 'aqua-dock-item']);
  });

  it('finds no fault where there is none', async () => expect(await faultsOf(() => {})).to.equal(''));

  let timer;
  afterEach(() => clearInterval(timer));
  const spoilers = {
    threw: () => reportError(new Error('Spoilt')),
    'left a timer': () => (timer = setInterval(() => {}, 1000)),
    'left a layer': ({ stage }) => add(stage, '<div popover="manual"></div>').showPopover(),
    inert: ({ stage }) => add(stage, '<p inert></p>'),
    held: ({ stage }) => add(stage, '<p class="pressed"></p>'),
    'dropped the focus': ({ element }) => element.blur(),
    'deaf to a click': () =>
      page.root.addEventListener(
        'click',
        function swallow(event) {
          if (event.target !== page.button) return;
          event.stopPropagation();
          page.root.removeEventListener('click', swallow, true);
        },
        true,
      ),
  };
  for (const [fault, spoil] of Object.entries(spoilers)) {
    it(`reports "${fault}"`, async () => expect(await faultsOf(spoil)).to.include(fault));
  }
});
