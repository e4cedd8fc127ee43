import { type TemplateResult, html } from 'lit';

/** A title bar without buttons, as a dialog has. A window draws its own, in the same styles. */
export function titleBar(label: string): TemplateResult {
  return html`
    <div class="title-bar text" part="title-bar">
      <div class="heading"><span id="title" part="title">${label}</span></div>
    </div>
  `;
}
