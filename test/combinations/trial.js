/** One combination: begin a gesture on the element, interrupt it, finish it as a user would, and see what is left. */
import * as Aqua from 'aqua-elements';
import { declarations, fillView, hasAttribute } from '../support/examples.js';
import { drive, pointOf, press } from '../support/input.js';
import { box, deepElements, focused, isShown } from '../support/page.js';
import {
  clickRefused,
  fastForward,
  flatPath,
  focusLost,
  layersLeft,
  openLayers,
  timersLeft,
  watchErrors,
  watchTimers,
} from './leftovers.js';
import { pick } from './pairwise.js';
import { buildScene } from './scene.js';

const canBeDisabled = (element) =>
  hasAttribute(
    declarations.find(({ tagName }) => tagName === element.localName),
    'disabled',
  );

export const interruptions = {
  disabled: ({ element, fieldset }) => ((canBeDisabled(element) ? element : fieldset).disabled = true),
  removed: ({ element }) => element.remove(),
  'given new children'({ element }) {
    element.replaceChildren(...[...element.childNodes].map((child) => child.cloneNode(true)));
    fillView(element, 100);
  },
  'given another theme'({ stage: { dataset } }) {
    dataset.aquaTheme = dataset.aquaTheme === 'platinum' ? 'aqua' : 'platinum';
  },
  'covered by an alert': () => void Aqua.alert('Something happened.'),
};

export const gestures = ['dragged', 'held', 'clicked', 'keyed'];

function elementAt([x, y], root = document) {
  const element = root.elementFromPoint(x, y);
  if (element?.getRootNode() !== root) return undefined;
  return (element.shadowRoot && elementAt([x, y], element.shadowRoot)) ?? element;
}

function drawnParts(element) {
  const inside = element.shadowRoot ? deepElements(element.shadowRoot) : [];
  const parts = [element, ...inside.filter((node) => node.matches('[part],[role],button'))];
  return parts.filter((part) => isShown(part) && box(part).width && box(part).height);
}

/** The middle of one of the element's parts, where nothing else covers it. */
function pointOn(element, random) {
  const parts = drawnParts(element);
  parts[0]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const points = parts.map((part) => pointOf(part)).filter((point) => flatPath(elementAt(point)).includes(element));
  return pick(random, points);
}

/** Opens a dialog, or the menu that an item is in. Returns what is drawn of it: for an option, its owner. */
function reveal({ element, fieldset }) {
  const path = flatPath(element);
  const own = path.slice(0, path.indexOf(fieldset));
  for (const node of own.toReversed()) if (node.open === false && !drawnParts(element).length) void node.show();
  return own.find((node) => drawnParts(node).length) ?? element;
}

const inViewport = ([x, y]) => [Math.max(0, Math.min(x, innerWidth - 1)), Math.max(0, Math.min(y, innerHeight - 1))];

/** Begins the gesture, and returns the steps that finish it. */
async function begin(gesture, point, element, timers, releaseAt) {
  if (gesture === 'keyed' || !point) {
    element.focus();
    await drive(['keyDown', 'ArrowDown'], ['keyUp', 'ArrowDown'], ['keyDown', ' ']);
    return [['keyUp', ' ']];
  }
  const pressing = [['move', ...point], ['down']];
  if (gesture === 'clicked') return drive(...pressing, ['up']).then(() => []);
  if (gesture === 'dragged') await drive(...pressing, ['move', ...inViewport(pointOf(point, 12, 6))]);
  else await drive(...pressing).then(timers.runDue);
  return [['move', ...(releaseAt ?? inViewport(pointOf(point, 30, 24)))], ['up']];
}

/** Presses Escape for as long as that closes something, but for the layers in `kept`. */
async function dismiss(kept, timers) {
  for (let tries = 0; tries < 4 && openLayers().some((layer) => !kept.includes(layer)); tries++) {
    await press('Escape');
    await fastForward(timers);
  }
}

/**
 * Returns the faults of a combination, and whether the gesture reached the element.
 * `page` has the `stage` to build in, the `button` that has the focus at first, and an `iframe`.
 */
export async function runTrial(combination, page, random, interrupt = interruptions[combination.interruption], owner) {
  const stopErrors = watchErrors();
  const timers = watchTimers(owner);
  const faults = [];
  let reached;
  try {
    const besideFrame = combination.surrounding === 'beside a frame';
    page.iframe.hidden = !besideFrame;
    page.button.focus();
    const scene = buildScene(page.stage, combination);
    const { element } = scene;
    await fastForward(timers);
    const containerLayers = openLayers().filter((layer) => !flatPath(layer).includes(scene.fieldset));
    const target = reveal(scene);
    await fastForward(timers);

    const point = pointOn(target, random);
    const finish = await begin(
      combination.gesture,
      point,
      target,
      timers,
      besideFrame ? pointOf(page.iframe) : undefined,
    );
    const focusPath = flatPath(focused());
    reached = !!point || focusPath.includes(target);
    interrupt(scene);
    await timers.runDue();
    if (finish.length) await drive(...finish);
    await fastForward(timers);

    // A menu or list goes with its element. Anything else may stay open until the user dismisses it.
    const { interruption } = combination;
    if (interruption === 'disabled' && canBeDisabled(element)) {
      const own = openLayers().filter((layer) => flatPath(layer).includes(element));
      if (own.length) faults.push('stayed open when disabled');
    }
    // Its Cancel button was disabled with the rest.
    scene.fieldset.disabled = false;
    await dismiss(containerLayers, timers);
    const wasModal = containerLayers.some((layer) => layer.matches(':modal'));
    if (containerLayers.length && scene.frame.open) scene.frame.close();
    await fastForward(timers);

    // A native control that is disabled or removed drops the focus, and so does a click on a blank spot.
    const takenAway = focusPath.includes(scene.fieldset) && /disabled|removed|children/.test(interruption);
    const mayBeOnPage = !wasModal && (takenAway || focusPath[0] === document.body);
    faults.push(...(await timersLeft(timers)), ...layersLeft(), ...focusLost(mayBeOnPage));
    faults.push(...(await clickRefused(page.button)));
  } finally {
    page.stage.replaceChildren();
    scrollTo(0, 0);
    await fastForward(timers);
    await dismiss([], timers);
    timers.stop();
    faults.push(...stopErrors());
  }
  return { faults, reached };
}

/** The page that the combinations are built in. Loading a frame for each would take most of the time. */
export function usePage() {
  const page = {};
  const refusePickers = (event) => event.composedPath()[0].type === 'file' && event.preventDefault();
  before(async () => {
    page.root = document.body.appendChild(document.createElement('div'));
    page.root.innerHTML = `
      <div></div>
      <iframe title="Beside" srcdoc="Beside" style="position:fixed;inset:0 0 auto auto;width:120px;height:540px"></iframe>
      <button style="position:fixed;inset:auto 0 0 auto;z-index:2147483647">Page</button>`;
    [page.stage, page.iframe, page.button] = page.root.children;
    await new Promise((resolve) => (page.iframe.onload = resolve));
    addEventListener('click', refusePickers, true);
  });
  after(() => {
    page.root.remove();
    removeEventListener('click', refusePickers, true);
  });
  return page;
}
