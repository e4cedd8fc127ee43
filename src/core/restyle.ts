/**
 * WebKit bug 301871: a style query is false when its container, or the container's parent, has `display: contents`
 * and is not restyled in the same pass. So a slotted control would lose its theme as soon as it was hovered.
 */
import { css } from 'lit';
import { flatParent } from './tree.js';

/** Changes nothing, but makes the `restyled` state restyle the whole shadow tree. */
export const restyleRule = css`
  :host(:state(restyled)),
  :host(:state(restyled)) * {
    orphans: inherit;
  }
`;

/** Restyles the host and its shadow tree together with its parent, now and whenever some of that may be restyled. */
export function keepStyleQueries(host: HTMLElement, root: ShadowRoot, states: CustomStateSet): () => void {
  const restyle = (): void => {
    // An animation marks an element for restyling without touching its attributes.
    flatParent(host)?.animate({ orphans: 'inherit' }, 1).cancel();
    if (!states.delete('restyled')) states.add('restyled');
  };
  const onInput = (): void => {
    restyle();
    requestAnimationFrame(restyle);
  };
  const observer = new MutationObserver(restyle);
  observer.observe(host, { attributes: true });
  observer.observe(root, { attributes: true, childList: true, subtree: true });
  for (const type of 'pointerover pointerout pointerdown pointerup focusin focusout keydown keyup toggle'.split(' ')) {
    host.addEventListener(type, onInput, true);
    root.addEventListener(type, onInput, true);
  }
  return restyle;
}
