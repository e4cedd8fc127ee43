import { type TemplateResult, html, nothing } from 'lit';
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

function widgets(host: Element, { buttons, modified, collapsed }: TitleBar): TemplateResult | typeof nothing {
  if (!buttons) return nothing;
  const { close, minimize, zoom } = buttons;
  // The theme shows one of the middle button's two names, so a switch of theme needs no render.
  return html`
    <div class="widgets">
      <button
        class="widget close"
        part="close-button"
        ?disabled=${!close}
        aria-label=${say(host, 'Close')}
        aria-description=${modified ? say(host, 'Unsaved changes') : nothing}
        @click=${close || nothing}
      ></button>
      <button
        class="widget minimize"
        part="minimize-button"
        ?disabled=${!minimize}
        aria-pressed=${collapsed ? 'true' : nothing}
        @click=${minimize || nothing}
      >
        <span class="name gel">${say(host, 'Minimize')}</span>
        <span class="name bevel">${say(host, 'Collapse')}</span>
      </button>
      <button
        class="widget zoom"
        part="zoom-button"
        ?disabled=${!zoom}
        aria-label=${say(host, 'Zoom')}
        @click=${zoom || nothing}
      ></button>
    </div>
  `;
}

/** The title bar of windows and dialogs. Its title has the id `title`. */
export function titleBar(host: Element, bar: TitleBar): TemplateResult {
  const { label, icon, end, movable, onTitleClick } = bar;
  return html`
    <div class="title-bar text" part="title-bar">
      ${widgets(host, bar)}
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
