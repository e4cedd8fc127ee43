/** The rules that hold for every element. What an element offers is read from the manifest. */
import { devtools, engine, itWithDevtools, under } from './input.js';
import {
  box,
  deepAnimations,
  deepElements,
  expect,
  mount,
  record,
  settle,
  themes,
  until,
  wait,
  warningsOf,
} from './page.js';
import { countDifferent, screenshot } from './pixels.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const declarations = manifest.modules.flatMap((module) => module.declarations);

const choicesOf = (type) => [...(type?.text ?? '').matchAll(/'([^']*)'/g)].map((match) => match[1]).filter(Boolean);

const layoutOf = (element) =>
  [element, ...deepElements(element.shadowRoot)].map(
    (node) => `${Math.round(box(node).width)}x${Math.round(box(node).height)}`,
  );

function stillPicture(root) {
  for (const animation of deepAnimations(root)) animation.cancel();
  return screenshot();
}

function sampleFor({ type }) {
  if (type?.text === 'boolean') return true;
  if (type?.text?.startsWith('number')) return 3;
  return choicesOf(type).at(-1);
}

function basics(tag, markup, { attributes, members, cssParts }) {
  it('is created without attributes or children, and works when empty', async () => {
    const element = document.createElement(tag);
    expect(element.attributes.length + element.childNodes.length).to.equal(0);
    for (const { name, kind } of members) if (kind === 'field') void element[name];
    const root = await mount('');
    const warnings = await warningsOf(() => {
      root.append(element);
      element.focus();
      element.checkValidity?.();
    });
    expect(warnings).to.eql([]);
    expect(element.getAttributeNames()).to.eql([]);
  });

  it('leaves the markup as it was written, and warns of nothing', async () => {
    const template = document.createElement('template');
    template.innerHTML = markup;
    let root;
    expect(await warningsOf(async () => (root = await mount(markup)))).to.eql([]);
    expect(root.innerHTML).to.equal(template.innerHTML);
  });

  it('keeps each property and its attribute in step, without input or change', async () => {
    const root = await mount(markup);
    const element = root.$(tag);
    const events = record(root, 'input change');
    for (const attribute of attributes.filter(({ name, fieldName }) => fieldName && name !== 'open')) {
      const sample = sampleFor(attribute);
      if (sample === undefined || !members.find(({ name }) => name === attribute.fieldName)?.reflects) continue;
      const before = element.getAttribute(attribute.name);
      element[attribute.fieldName] = sample;
      expect(element.getAttribute(attribute.name), attribute.name).to.equal(sample === true ? '' : String(sample));
      await element.updateComplete;
      if (before === null) element.removeAttribute(attribute.name);
      else element.setAttribute(attribute.name, before);
    }
    expect(events).to.eql([]);
  });

  it('falls back from an unknown value, with one warning that names the valid ones', async () => {
    const element = (await mount(markup)).$(tag);
    for (const { name, fieldName, type, default: fallback } of attributes.filter(
      ({ type }) => choicesOf(type).length,
    )) {
      const warnings = await warningsOf(() => element.setAttribute(name, 'nonsense'));
      expect(`'${element[fieldName]}'`).to.equal(fallback);
      expect(warnings).to.have.length(1);
      for (const word of [tag, 'nonsense', ...choicesOf(type)]) expect(warnings[0]).to.include(word);
    }
  });

  it('falls back from a number that is none, with one warning', async () => {
    const element = (await mount(markup)).$(tag);
    const numbers = members.filter(({ reflects, type }) => reflects && type?.text.startsWith('number'));
    for (const { name, attribute, default: fallback } of numbers) {
      const warnings = await warningsOf(() => element.setAttribute(attribute, 'nonsense'));
      expect(warnings).to.eql([`<${tag}>: ${attribute}="nonsense" is not valid. Use a number.`]);
      expect(String(element[name])).to.equal(String(fallback));
    }
  });

  it('documents the parts that it draws', async () => {
    const { shadowRoot } = (await mount(markup)).$(tag);
    const drawn = [...shadowRoot.querySelectorAll('[part]')].flatMap((node) => [...node.part]);
    expect(drawn.filter((name) => !cssParts.some((part) => part.name === name))).to.eql([]);
  });

  it('takes properties that were set before it was defined', async () => {
    const element = document.implementation.createHTMLDocument().createElement(tag);
    element.size = 'small';
    (await mount('')).append(element);
    expect(element.getAttribute('size')).to.equal('small');
    element.size = 'regular';
    await settle();
    expect(element.getAttribute('size')).to.equal('regular');
  });

  it('shows text as text', async () => {
    const root = await mount(markup);
    const element = root.$(tag);
    await warningsOf(() => {
      for (const name of ['label', 'value', 'placeholder', 'message'])
        element.setAttribute(name, '<u id="injected">x</u>');
    });
    expect(deepElements(root).some(({ id }) => id === 'injected')).to.equal(false);
  });

  it('has no box when hidden', async () => {
    const element = (await mount(markup)).$(tag);
    element.hidden = true;
    expect(['none', '']).to.include(getComputedStyle(element).display);
  });
}

function looks(tag, markup, virtual) {
  it('switches theme without rendering again', async () => {
    const root = await mount(markup);
    const element = root.$(tag);
    const nodes = deepElements(element.shadowRoot);
    let updates = 0;
    element.addController({ hostUpdate: () => updates++ });
    for (const theme of themes) {
      root.dataset.aquaTheme = theme;
      await settle();
    }
    // A view that draws only the rows that show must count them again when their height changes.
    if (virtual) expect(nodes.filter(({ isConnected }) => !isConnected)).to.have.length(0);
    else expect(updates).to.equal(0);
  });

  // WebKit needs help to answer style queries: see core/restyle.ts.
  if (engine === 'webkit')
    it('draws after a switch of theme as it does when all is styled afresh', async () => {
      const root = await mount(markup, 'platinum');
      const paint = () =>
        deepElements(root.$(tag).shadowRoot)
          .filter((node) => node.checkVisibility())
          .flatMap((node) =>
            ['', '::before', '::after'].map((pseudo) => {
              const { content, padding, backgroundImage } = getComputedStyle(node, pseudo);
              return `${node.className}${pseudo} ${content === 'none' ? '' : [padding, backgroundImage]}`;
            }),
          );
      for (const theme of ['platinum', 'aqua', 'platinum']) {
        root.dataset.aquaTheme = theme;
        for (let pass = 0; pass < 3; pass++) await settle();
        const drawn = paint();
        root.style.setProperty('--afresh', Math.random());
        expect(
          paint().filter((line, index) => line !== drawn[index]),
          theme,
        ).to.eql([]);
      }
    });

  it('looks the same under a reset of margin, padding and border', async () => {
    const root = await mount(markup);
    const before = await stillPicture(root);
    root.insertAdjacentHTML(
      'beforeend',
      `<style>${declarations.map(({ tagName }) => tagName)}{margin:0;padding:0;border:0;box-sizing:border-box}</style>`,
    );
    // In WebKit, a window with a sheet or a drawer differs in four pixels.
    expect(countDifferent(before, await stillPicture(root))).to.be.at.most(engine === 'webkit' ? 4 : 0);
  });

  it('keeps its size and stays on the page right to left', async () => {
    const root = await mount(markup);
    const { width, height } = box(root.$(tag));
    root.dir = 'rtl';
    await settle();
    expect(box(root.$(tag)).width).to.be.closeTo(width, 1);
    expect(box(root.$(tag)).height).to.be.closeTo(height, 1);
    expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
  });

  itWithDevtools('media emulation', 'does not move under reduced motion', () =>
    under({ 'prefers-reduced-motion': 'reduce' }, async () => {
      expect(deepAnimations(await mount(markup)).length).to.equal(0);
    }),
  );
}

function lifecycle(tag, markup, opens) {
  it('survives removal and re-insertion', async () => {
    const root = await mount(markup);
    const element = root.$(tag);
    const before = layoutOf(element);
    const children = [...root.childNodes];
    root.replaceChildren();
    await settle();
    root.append(...children);
    await settle();
    expect(layoutOf(element)).to.eql(before);
  });

  it('keeps its styles when moved to another document', async () => {
    const root = await mount(markup);
    const element = root.$(tag);
    const look = () =>
      deepElements(element.shadowRoot).map(
        (node) => getComputedStyle(node).display + getComputedStyle(node).backgroundImage,
      );
    const before = look();
    const frame = (await mount('<iframe width="780" height="500" srcdoc="<!doctype html><body>"></iframe>')).$(
      'iframe',
    );
    await until(() => frame.contentDocument.URL === 'about:srcdoc' && frame.contentDocument.body);
    frame.contentDocument.body.append(...root.childNodes);
    await settle();
    expect(look()).to.eql(before);
  });

  itWithDevtools('forced garbage collection', 'is collected after removal', async () => {
    const root = await mount(markup);
    const reference = new WeakRef(root.$(tag));
    if (opens) void reference.deref().show();
    await settle();
    root.replaceChildren();
    // The browser holds on to the last element that had focus or was laid out.
    (await mount('<input>')).$('input').focus();
    for (let round = 0; round < 11 && reference.deref(); round++) {
      await wait(round ? 50 : 20);
      // DevTools collects many times over, so the page's own single pass is tried first.
      await (round ? devtools('HeapProfiler.collectGarbage') : window.gc({ type: 'major', execution: 'async' }));
    }
    expect(reference.deref() === undefined).to.equal(true);
  });
}

function opening(tag, markup, expected) {
  it('opens and closes with one of each event, none of which bubbles', async () => {
    const root = await mount(markup);
    const element = root.$(tag);
    if (element.open) element.close();
    await settle();
    const types = 'aqua-open aqua-before-close aqua-close';
    const [events, bubbled] = [record(element, types), record(root, types)];
    const result = element.show();
    void element.show();
    expect(element.open).to.equal(true);
    element.addEventListener('aqua-before-close', (event) => event.preventDefault(), { once: true });
    element.close('refused');
    expect(element.open).to.equal(true);
    expect(() => element.close(7)).to.throw(TypeError, 'a string');
    element.close('done');
    expect(await result).to.eql(expected);
    expect(element.open).to.equal(false);
    expect(events).to.eql(['aqua-open', 'aqua-before-close', 'aqua-before-close', 'aqua-close']);
    expect(bubbled).to.eql([]);
  });
}

export function elementContract(tag, markup, { standing = false, virtual = false, result = 'done' }) {
  const declaration = declarations.find(({ tagName }) => tagName === tag);
  const opens = declaration.members.some(({ name }) => name === 'close');
  basics(tag, markup, declaration);
  looks(tag, markup, virtual);
  lifecycle(tag, markup, opens && !standing);
  if (opens) opening(tag, markup, result);
}
