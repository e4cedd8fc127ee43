import { Idiomorph } from 'idiomorph';
import { flatPath, openLayers } from '../combinations/leftovers.js';
import { declarations, exampleOf, fillView, hasAttribute, styleForExamples } from '../support/examples.js';
import { click } from '../support/input.js';
import { box, deepAnimations, deepElements, expect, isShown, mount, settle } from '../support/page.js';

/** Waits for pictures and layout, and stops whatever moves. */
async function rest(root) {
  const pictures = deepElements(root).filter((element) => element.localName === 'img');
  await Promise.allSettled(pictures.map((picture) => picture.decode()));
  await settle();
  for (const animation of deepAnimations(root)) {
    if (animation.effect.getComputedTiming().endTime === Infinity) animation.cancel();
    else animation.finish();
  }
}

/** What a user could tell of the elements: where each and its parts are, and which are out of reach. */
function stateOf(root) {
  const origin = box(root);
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const parts = [element, ...(element.shadowRoot?.querySelectorAll('[part]') ?? [])].filter(isShown);
    const places = parts.map((part) => {
      const { x, y, width, height } = box(part);
      return `${element.localName} ${part.part} ${[x - origin.x, y - origin.y, width, height].map(Math.round)}`;
    });
    const blocked = element.matches(':disabled') || flatPath(element).some((node) => node.inert);
    return blocked ? [...places, `${element.localName} is blocked`] : places;
  });
}

/** Each makes the page anew from its live markup, or morphs it to the `served` markup. */
const treatments = {
  // As Turbo keeps a page for the Back button.
  cloned: (root) => root.replaceChildren(...root.cloneNode(true).childNodes),
  // As htmx keeps one.
  'saved as text': (root) => (root.innerHTML = String(root.innerHTML)),
  morphed: (root, served) => Idiomorph.morph(root, served, { morphStyle: 'innerHTML' }),
};

const markupOf = (fragment) => [...fragment.childNodes].map((node) => node.outerHTML ?? node.data).join('');

const states = { 'at rest': undefined, open: 'open', disabled: 'disabled' };

describe('every element is the same once cloned, saved or morphed', () => {
  before(() => styleForExamples(document));

  for (const declaration of declarations) {
    const tag = declaration.tagName;
    for (const [state, attribute] of Object.entries(states)) {
      if (attribute && !hasAttribute(declaration, attribute)) continue;
      it(`<${tag}> ${state}`, async () => {
        const { content, element } = exampleOf(tag);
        if (attribute) element.setAttribute(attribute, '');
        const served = markupOf(content);
        const root = await mount(served);
        const observe = async () => {
          for (const view of root.querySelectorAll(tag)) fillView(view);
          await rest(root);
          return stateOf(root);
        };
        const before = await observe();
        for (const [name, treat] of Object.entries(treatments)) {
          treat(root, served);
          expect(await observe(), name).to.eql(before);
        }
      });
    }
  }
});

const sheet = '<aqua-sheet label="S"><aqua-button slot="buttons">OK</aqua-button></aqua-sheet>';
const fields = '<input id="free"><input id="dimmed" disabled><p id="asleep" inert>Text</p>';

/** Markup whose `block` makes us add attributes to the author's nodes, and whose `free` must take them all back. */
const blockings = {
  'a sheet deep in its window': {
    markup: `<aqua-window label="W"><aqua-toolbar></aqua-toolbar>${fields}<div>${sheet}</div></aqua-window>`,
    attribute: ['aqua-sheet', 'open'],
  },
  'a sheet that is a child of its window': {
    markup: `<aqua-window label="W">${fields}${sheet}</aqua-window>`,
    attribute: ['aqua-sheet', 'open'],
  },
  'a group box': {
    markup: `<aqua-group-box label="G"><aqua-group-box>${fields}</aqua-group-box></aqua-group-box>`,
    attribute: ['aqua-group-box', 'disabled'],
  },
};

for (const [name, { markup, attribute }] of Object.entries(blockings)) {
  describe(`what ${name} blocks`, () => {
    const [tag, flag] = attribute;
    const served = markup.replace(`<${tag} `, `<${tag} ${flag} `);
    const isBlocked = (element) => element.disabled || flatPath(element).some((node) => node.inert);
    const blockedIn = (root) => ['#free', '#dimmed', '#asleep'].filter((id) => isBlocked(root.$(id)));

    for (const [how, treat] of Object.entries(treatments)) {
      it(`stays blocked when ${how}, and is freed afterwards`, async () => {
        const root = await mount(served);
        treat(root, served);
        await rest(root);
        expect(blockedIn(root)).to.include('#free');
        root.$(tag).removeAttribute(flag);
        await rest(root);
        expect(blockedIn(root)).to.eql(['#dimmed', '#asleep']);
        await click(root.$('#free'));
        expect(document.activeElement.id).to.equal('free');
      });
    }

    it('is free in a copy that no longer blocks', async () => {
      const root = await mount(served);
      const copy = root.innerHTML.replace(`<${tag} ${flag}=""`, `<${tag}`);
      root.innerHTML = copy;
      await rest(root);
      expect(blockedIn(root)).to.eql(['#dimmed', '#asleep']);
    });
  });
}

describe('a morph', () => {
  it('that checks the native title of a group box switches the box on', async () => {
    const markup = (on) =>
      `<aqua-group-box><input type="checkbox" slot="label" ${on}><input id="field"></aqua-group-box>`;
    const root = await mount(markup(''));
    expect(root.$('#field').disabled).to.equal(true);
    treatments.morphed(root, markup('checked'));
    await settle();
    expect(root.$('#field').disabled).to.equal(false);
  });

  it('leaves an open help tag drawn inside a control that has no slot for it', async () => {
    const served = '<aqua-slider aria-label="S"><aqua-help-tag open>Louder</aqua-help-tag></aqua-slider>';
    const root = await mount(served);
    treatments.morphed(root, served);
    await settle();
    expect(openLayers().filter(isShown)).to.have.length(1);
  });
});
