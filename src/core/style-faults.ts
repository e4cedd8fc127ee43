/**
 * Finds two faults of container style queries, both seen in WebKit:
 *
 * - A query is false when its container, or the container's parent, has `display: contents` and is not restyled in the
 *   same pass (WebKit bug 301871). So a slotted control would lose its theme as soon as it was hovered.
 * - A pseudo-element's query is answered from the style that its element had before, so a switch of theme takes two passes.
 */
import { css } from 'lit';
import { sheetFor } from './sheets.js';

const probeStyles = css`
  b::before {
    content: '';
  }
  @container style(--asked: yes) {
    b,
    b::before {
      order: 1;
    }
  }
`;

function probe(owner: Document): boolean {
  const host = owner.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheetFor(owner, probeStyles)];
  const boxless = root.appendChild(owner.createElement('slot'));
  const container = boxless.appendChild(owner.createElement('i'));
  const asker = container.appendChild(owner.createElement('b'));
  const isUnanswered = (pseudo?: string): boolean => getComputedStyle(asker, pseudo).order !== '1';
  owner.documentElement.append(host);
  // A frame that is not drawn proves nothing, and gets the remedy, which does no harm.
  const hidden = !asker.checkVisibility();
  host.style.setProperty('--asked', 'yes');
  const late = isUnanswered('::before');
  asker.style.orphans = '1';
  const lost = isUnanswered();
  host.remove();
  return hidden || late || lost;
}

let faulty: boolean | undefined;

/** Tried once, in the first document that asks. */
export const hasStyleFaults = (owner: Document): boolean => (faulty ??= probe(owner));
