/**
 * WebKit bug 301871: a style query is false when its container, or the container's parent, has `display: contents`
 * and is not restyled in the same pass. So a slotted control would lose its theme as soon as it was hovered.
 *
 * WebKit also answers a pseudo-element's query from the style that its element had before, so after a switch of theme
 * it takes a second pass to draw the new one.
 */
import { css } from 'lit';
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

const causes = 'pointerover pointerout pointerdown pointerup focusin focusout keydown keyup toggle transitionend';

/** Restyles the host and its shadow tree together with its parent, now and whenever some of that may be restyled. */
export function keepStyleQueries(host: HTMLElement, root: ShadowRoot, states: CustomStateSet): () => void {
  const restyle = (): void => {
    // An animation marks an element for restyling without touching its attributes.
    // Beyond the parent only slots are marked, since any other box could lose its own queries by that.
    for (const [depth, node] of flatPath(host).slice(1, 4).entries())
      if (!depth || node.localName === 'slot') node.animate({ orphans: 'inherit' }, 1).cancel();
    if (!states.delete('restyled')) states.add('restyled');
  };
  const onInput = (): void => {
    restyle();
    requestAnimationFrame(restyle);
  };
  const observer = new MutationObserver(restyle);
  observer.observe(host, { attributes: true });
  observer.observe(root, { attributes: true, childList: true, subtree: true });
  for (const type of causes.split(' ')) {
    host.addEventListener(type, onInput, true);
    root.addEventListener(type, onInput, true);
  }
  return restyle;
}
