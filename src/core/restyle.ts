/** Makes up for the faults that `style-faults.ts` finds, by restyling more than the browser would. */
import { css } from 'lit';
import { hostOf, isUpgraded } from './nodes.js';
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

const heardTrees = new WeakSet<Node>();
let marker: KeyframeEffect | undefined;
let observer: MutationObserver | undefined;

/** Has an element's parent restyled. Beyond that only slots are, since any other box could lose its own queries by it. */
export function restyleAround(host: Element): void {
  if (!marker) new Animation((marker = new KeyframeEffect(null, { orphans: 'inherit' }, 1))).pause();
  // Being lent an animation marks an element without touching its attributes.
  for (const [level, node] of flatPath(host)
    .slice(1, 1 + levelsMarked)
    .entries())
    if (!level || node.localName === 'slot') marker.target = node;
  marker.target = null;
}

function onMutations(records: MutationRecord[]): void {
  for (const { target } of records) for (const host of [target, hostOf(target)]) if (isUpgraded(host)) host.restyle();
}

function onEvent(event: Event): void {
  for (const host of event.composedPath().filter(isUpgraded)) {
    listenForInput(host.renderRoot);
    host.restyle();
    requestAnimationFrame(() => host.restyle());
  }
}

function listenForInput(tree: Node): void {
  if (heardTrees.has(tree)) return;
  heardTrees.add(tree);
  for (const type of inputEvents) tree.addEventListener(type, onEvent, true);
}

/** From now on, restyles an element whenever a part of it may be restyled. */
export function watchStyles(host: Element, root: Node): void {
  observer ??= new MutationObserver(onMutations);
  observer.observe(host, { attributes: true });
  observer.observe(root, { attributes: true, childList: true, subtree: true });
  for (const type of innerEvents) root.addEventListener(type, onEvent, true);
  listenForInput(host.getRootNode());
}
