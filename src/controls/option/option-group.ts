import { type TemplateResult, css, html } from 'lit';
import { plainText } from '../../core/tree.js';

/** The rows of a group stand in from its title. */
export const optionGroupStyles = css`
  [role='group'] [role='option'] > :first-child {
    margin-inline-start: 12px;
  }
`;

export function titleOf(group: HTMLOptGroupElement): string {
  const legend = group.querySelector('legend');
  return legend ? plainText(legend) : group.label;
}

/** Draws an `<optgroup>` as a dimmed title over its rows. */
export function renderGroup(group: HTMLOptGroupElement, rows: unknown): TemplateResult {
  const title = titleOf(group);
  return html`
    <div role="group" aria-label=${title}>
      <div class="row" part="group-label" aria-hidden="true" aria-disabled="true">
        <span class="label">${title}</span>
      </div>
      ${rows}
    </div>
  `;
}
