import { type TemplateResult, html, nothing } from 'lit';
import type { Phrase } from '../../core/phrases.js';
import { say } from '../../core/strings.js';

export type TitleBarButton = 'close' | 'minimize' | 'zoom';

export interface TitleBar {
  label: string;
  /** The buttons that work. Aqua dims the others and Platinum leaves them out. Without the list, none are drawn. */
  buttons?: Partial<Record<TitleBarButton, ((event: MouseEvent) => void) | false>>;
  modified?: boolean;
  collapsed?: boolean;
  /** Makes the title a tab stop, where arrow keys move the window. */
  movable?: boolean;
  onTitleClick?: (event: MouseEvent) => void;
  /** Drawn before the title. */
  icon?: unknown;
  /** Drawn at the far end. */
  end?: unknown;
}

/** The title bar of windows and dialogs. Its title has the id `title`. */
export function titleBar(
  host: Element,
  { label, buttons, modified, collapsed, icon, end, movable, onTitleClick }: TitleBar,
): TemplateResult {
  // The theme shows one of these two names, so a switch of theme needs no render.
  const minimizeNames = html`
    <span class="name gel">${say(host, 'Minimize')}</span>
    <span class="name bevel">${say(host, 'Collapse')}</span>
  `;
  const button = (kind: TitleBarButton, name?: Phrase): TemplateResult => html`
    <button
      class="widget ${kind}"
      part="${kind}-button"
      ?disabled=${!buttons?.[kind]}
      aria-label=${name ? say(host, name) : nothing}
      aria-description=${kind === 'close' && modified ? say(host, 'Unsaved changes') : nothing}
      aria-pressed=${kind === 'minimize' && collapsed ? 'true' : nothing}
      @click=${buttons?.[kind] || nothing}
    >
      ${name ? nothing : minimizeNames}
    </button>
  `;
  return html`
    <div class="title-bar text" part="title-bar">
      ${
        buttons
          ? html`
              <div class="widgets">${button('close', 'Close')}${button('minimize')}${button('zoom', 'Zoom')}</div>
            `
          : nothing
      }
      <div
        class="heading"
        role=${movable ? 'group' : nothing}
        tabindex=${movable ? 0 : nothing}
        aria-label=${movable ? say(host, 'Move') : nothing}
      >
        ${icon}
        <span id="title" part="title" @click=${onTitleClick}>${label}</span>
      </div>
      ${end}
    </div>
  `;
}
