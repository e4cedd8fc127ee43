/** Makes up for the faults that `style-faults.ts` finds, by restyling more than the browser would. */
import { css } from 'lit';
import { hostOf, isElement, isUpgraded } from './nodes.js';
import { flatPath } from './tree.js';

/** Changes nothing, but makes the `restyled` state restyle the whole shadow tree. */
export const restyleRule = css`
  :host(:state(restyled)),
  :host(:state(restyled)) * {
    orphans: inherit;
  }
  /* A transition reports that a token has changed, whatever changed it. */
  :host > * {
    --_echo: var(--aqua-material) var(--aqua-active) var(--_size,);
    transition: --_echo 1ms allow-discrete;
  }
`;

/** These reach the tree around an element, at least when the pointer or the focus first comes to it. */
const inputEvents = [
  'pointerover',
  'pointerout',
  'pointerdown',
  'pointerup',
  'focusin',
  'focusout',
  'keydown',
  'keyup',
];
/** These never leave its shadow tree. */
const innerEvents = ['toggle', 'transitionend'];

/** The parent, and room for a slot that is passed on to another. */
const levelsMarked = 3;

const statesByHost = new WeakMap<EventTarget, CustomStateSet>();
const heardTrees = new WeakSet<Node>();
let marker: KeyframeEffect | undefined;
let observer: MutationObserver | undefined;

/** Lending an element an animation marks it for restyling, without touching its attributes. */
function mark(element: Element): void {
  if (!marker) new Animation((marker = new KeyframeEffect(null, { orphans: 'inherit' }, 1))).pause();
  marker.target = element;
  marker.target = null;
}

/** Beyond the parent only slots are marked, since any other box could lose its own queries by that. */
export function restyleParent(host: Element): void {
  const [parent, ...others] = flatPath(host).slice(1, 1 + levelsMarked);
  if (parent) mark(parent);
  for (const other of others) if (other.localName === 'slot') mark(other);
}

/** Restyles a watched element and its shadow tree together with its parent. */
export function restyle(host: Element): void {
  const states = statesByHost.get(host);
  if (!states) return;
  restyleParent(host);
  if (!states.delete('restyled')) states.add('restyled');
}

function onMutations(records: MutationRecord[]): void {
  const hosts = new Set(records.flatMap(({ target }) => [target, hostOf(target)]));
  for (const host of hosts) if (isElement(host)) restyle(host);
}

function onEvent(event: Event): void {
  const tree = event.currentTarget;
  for (const host of event.composedPath().filter(isUpgraded)) {
    if (host.getRootNode() !== tree && host.shadowRoot !== tree) continue;
    if (host.shadowRoot && inputEvents.includes(event.type)) listenForInput(host.shadowRoot);
    restyle(host);
    requestAnimationFrame(() => restyle(host));
  }
}

function listenForInput(tree: Node): void {
  if (heardTrees.has(tree)) return;
  heardTrees.add(tree);
  for (const type of inputEvents) tree.addEventListener(type, onEvent, true);
}

/** From now on, restyles an element whenever a part of it may be restyled. */
export function watchStyles(host: Element, root: Node, states: CustomStateSet): void {
  statesByHost.set(host, states);
  observer ??= new MutationObserver(onMutations);
  observer.observe(host, { attributes: true });
  observer.observe(root, { attributes: true, childList: true, subtree: true });
  for (const type of innerEvents) root.addEventListener(type, onEvent, true);
  listenForInput(host.getRootNode());
  restyle(host);
}
