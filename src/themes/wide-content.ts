/** A tab or a group box scrolls sideways while it holds what cannot wrap, which would otherwise cross its frame. */
import { type CSSResult, css } from 'lit';

/** For `adoptAround()`, since only the page's tree can ask what an element holds. Other content is never clipped. */
export const wideContentRule = (tag: CSSResult): CSSResult => css`
  ${tag} {
    --_slot: contents;
    &:has(table, pre, video, img:not([slot])) {
      --_slot: block;
    }
  }
`;

/** The padding leaves room for focus rings. */
export const wideContentStyles = css`
  slot:not([name]) {
    display: var(--_slot, contents);
    box-sizing: content-box;
    height: 100%;
    margin: -6px;
    padding: 6px;
    overflow-x: auto;
  }
`;
