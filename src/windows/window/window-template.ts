/** A window's shadow tree, and what its buttons do. */
import { type TemplateResult, html, nothing } from 'lit';
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import type { Point } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import type { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { titleBar } from '../../layout/title-bar/title-bar.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import type { WindowGestures } from './window-gestures.js';
import { minimizeLike } from './window-minimizing.js';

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
  const path = window.querySelector<HTMLElement & { show(point: Point): unknown }>(':scope > [slot=path]');
  const { left, bottom } = (window.find('#title') as Element).getBoundingClientRect();
  path?.show({ x: left - 42, y: bottom });
}

function toolbarButton(window: DrawnWindow): unknown {
  const toolbar = window.querySelector<HTMLElement & { toggle?(): void }>(':scope > aqua-toolbar');
  if (!toolbar) return nothing;
  return html`
    <button
      class="pill"
      part="toolbar-button"
      aria-label=${say(window, 'Toolbar')}
      aria-expanded=${!toolbar.hasAttribute('collapsed')}
      ?disabled=${window.layerHost.blocked}
      @click=${() => toolbar.toggle?.()}
    ></button>
  `;
}

function windowTitleBar(window: DrawnWindow): TemplateResult {
  const onTitleClick = (event: MouseEvent): unknown => isCommandHeld(event) && showPath(window);
  return titleBar(window, {
    label: window.label,
    modified: window.modified,
    collapsed: window.collapsed,
    movable: !!window.manager,
    onTitleClick,
    buttons: {
      close: !window.noClose && !window.layerHost.blocked && ((event) => close(window, event)),
      minimize: !window.noMinimize && ((event) => minimize(window, event)),
      zoom: !window.noZoom && window.kind !== 'dialog' && (() => window.zoom()),
    },
    icon: html`
      <slot name="icon" @click=${onTitleClick}></slot>
    `,
    end: html`
      ${toolbarButton(window)}
      <slot name="path"></slot>
    `,
  });
}

export function windowTemplate(window: DrawnWindow, gestures: WindowGestures, bars: ScrollBars): TemplateResult {
  const { blocked } = window.layerHost;
  const onDoubleClick = (event: MouseEvent): void => {
    const onTitleBar = event.composedPath().includes(window.find('.title-bar') as Element);
    if (onTitleBar && gestures.handleOf(event) && !window.noMinimize) minimize(window, event);
  };
  const placard =
    window.querySelector(':scope > [slot=placard]') &&
    html`
      <slot name="placard"></slot>
    `;
  // A click in an iframe would not reach the window, so a rear one is covered.
  const cover =
    !blocked &&
    window.querySelector('iframe') &&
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
      @keydown=${(event: KeyboardEvent) => gestures.onKeyDown(event)}
    >
      ${windowTitleBar(window)}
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
