/** A window's shadow tree, and what its buttons do. */
import { type TemplateResult, html, nothing } from 'lit';
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import { viewportBox } from '../../core/coordinates.js';
import { isTag, isUpgraded } from '../../core/nodes.js';
import { say } from '../../core/strings.js';
import type { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { scrollByKey } from './key-scrolling.js';
import { holdsFrame } from './window-content.js';
import type { WindowGestures } from './window-gestures.js';
import { minimizeLike } from './window-minimizing.js';
import { toolbarOf } from './window-parts.js';

/** How far a menu's words stand from its edge, so that those of the path menu line up with the title. */
const menuIndent = 42;

interface DrawnWindow extends ManagedWindow {
  readonly manager: WindowManager | undefined;
  readonly resizable: boolean;
  readonly noClose: boolean;
  readonly noZoom: boolean;
  zoom(): void;
}

/** This window, or with Option all of its application's. */
function affected(window: DrawnWindow, { altKey }: MouseEvent): ManagedWindow[] {
  const { manager } = window;
  return altKey && manager && window.kind !== 'utility' ? manager.windowsOf(window.application) : [window];
}

function close(window: DrawnWindow, event: MouseEvent): void {
  for (const each of affected(window, event)) if (!each.layerHost.blocked) each.close();
}

function minimize(window: DrawnWindow, event: MouseEvent): void {
  const willing = affected(window, event).filter((each) => !each.noMinimize);
  minimizeLike(window, willing);
}

function showPath(window: DrawnWindow): void {
  const menu = window.querySelector(':scope > [slot=path]');
  const title = window.find('#title');
  if (!title || !isTag(menu, 'aqua-context-menu') || !isUpgraded(menu)) return;
  const { left, bottom } = viewportBox(title);
  void menu.show({ x: left - menuIndent, y: bottom });
}

function toolbarButton(window: DrawnWindow): unknown {
  const toolbar = toolbarOf(window);
  if (!toolbar) return nothing;
  return html`
    <button
      class="pill"
      part="toolbar-button"
      aria-label=${say(window, 'Toolbar')}
      aria-expanded=${!toolbar.collapsed}
      ?disabled=${window.layerHost.blocked}
      @click=${() => toolbar.toggle()}
    ></button>
  `;
}

/** Aqua dims a button that does not work, and Platinum leaves it out. The theme also picks the middle one's name. */
function titleBar(window: DrawnWindow): TemplateResult {
  const onTitleClick = (event: MouseEvent): unknown => isCommandHeld(event) && showPath(window);
  const movable = !!window.manager;
  return html`
    <div class="title-bar text" part="title-bar">
      <div class="widgets">
        <button
          class="widget close"
          part="close-button"
          ?disabled=${window.noClose || window.layerHost.blocked}
          aria-label=${say(window, 'Close')}
          aria-description=${window.modified ? say(window, 'Unsaved changes') : nothing}
          @click=${(event: MouseEvent) => close(window, event)}
        ></button>
        <button
          class="widget minimize"
          part="minimize-button"
          ?disabled=${window.noMinimize}
          aria-pressed=${window.collapsed ? 'true' : nothing}
          @click=${(event: MouseEvent) => minimize(window, event)}
        >
          <span class="name gel">${say(window, 'Minimize')}</span>
          <span class="name bevel">${say(window, 'Collapse')}</span>
        </button>
        <button
          class="widget zoom"
          part="zoom-button"
          ?disabled=${window.noZoom || window.kind === 'dialog'}
          aria-label=${say(window, 'Zoom')}
          @click=${() => window.zoom()}
        ></button>
      </div>
      <div
        class="heading"
        role=${movable ? 'group' : nothing}
        tabindex=${movable ? 0 : nothing}
        aria-label=${movable ? say(window, 'Move') : nothing}
      >
        <slot name="icon" @click=${onTitleClick}></slot>
        <span id="title" part="title" @click=${onTitleClick}>${window.label}</span>
      </div>
      ${toolbarButton(window)}
      <slot name="path"></slot>
    </div>
  `;
}

export function windowTemplate(window: DrawnWindow, gestures: WindowGestures, bars: ScrollBars): TemplateResult {
  const { blocked } = window.layerHost;
  const onDoubleClick = (event: MouseEvent): void => {
    const onTitleBar = event.composedPath().some((node) => node === window.find('.title-bar'));
    if (onTitleBar && gestures.handleOf(event) && !window.noMinimize) minimize(window, event);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    gestures.onKeyDown(event);
    scrollByKey(window, event);
  };
  const placard =
    window.querySelector(':scope > [slot=placard]') &&
    html`
      <slot name="placard"></slot>
    `;
  // A click in a frame would not reach the window, so a rear one is covered.
  const cover =
    !blocked &&
    holdsFrame(window) &&
    html`
      <div class="cover"></div>
    `;
  const growBox =
    window.resizable &&
    html`
      <button class="grow" part="grow-box" aria-label=${say(window, 'Resize')}></button>
    `;
  return html`
    <slot name="drawer" ?inert=${blocked}></slot>
    <div
      class="frame"
      part="frame"
      role="group"
      tabindex="-1"
      aria-labelledby=${window.label ? 'title' : nothing}
      @dblclick=${onDoubleClick}
      @pointerdown=${(press: PointerEvent) => gestures.onPointerDown(press)}
      @keydown=${onKeyDown}
    >
      ${titleBar(window)}
      <div class="inside">
        <slot name="toolbar" ?inert=${blocked}></slot>
        <div class="body">
          <slot name="header"></slot>
          <div class="scrolling">
            <div class="scroller" part="content">
              <div class="scrolled"><slot></slot></div>
            </div>
            ${bars.render(placard)}
          </div>
          <slot name="sheet"></slot>
          ${cover || nothing}
        </div>
      </div>
      ${growBox || nothing}
    </div>
  `;
}
