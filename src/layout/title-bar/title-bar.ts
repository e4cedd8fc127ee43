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
  // The theme shows one of a button's two names, so a switch of theme needs no render.
  const name = (gel: Phrase, bevel = gel): TemplateResult => html`
    <span class="name gel">${say(host, gel)}</span>
    <span class="name bevel">${say(host, bevel)}</span>
  `;
  const button = (kind: TitleBarButton, names: TemplateResult): TemplateResult => html`
    <button
      class="widget ${kind}"
      part="${kind}-button"
      ?disabled=${!buttons?.[kind]}
      aria-description=${kind === 'close' && modified ? say(host, 'Unsaved changes') : nothing}
      aria-pressed=${kind === 'minimize' && collapsed ? 'true' : nothing}
      @click=${buttons?.[kind] || nothing}
    >
      ${names}
    </button>
  `;
  return html`
    <div class="title-bar text" part="title-bar">
      ${
        buttons
          ? html`
              <div class="widgets">
                ${button('close', name('Close'))}${button('minimize', name('Minimize', 'Collapse'))}${button('zoom', name('Zoom'))}
              </div>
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
