import { type TemplateResult, html } from 'lit';
import { focusedElement } from '../../behaviors/keyboard/focus.js';
import { Resizing } from '../../behaviors/observers/resizing.js';
import { text } from '../../core/attributes.js';
import { listen } from '../../core/events.js';
import type { Box } from '../../core/geometry.js';
import { closest, contains, windowOf } from '../../core/tree.js';
import { backdrops } from '../../data/icon-view/backdrop.js';
import { applicationHosts } from '../../dialogs/layer/layer-host.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { AquaDock } from '../dock/dock.js';
import type { AquaWindow } from '../window/window.js';
import { appHost } from './app-blocking.js';
import { desktops } from './desktop-keys.js';
import { desktopStyles } from './desktop.styles.js';
import type { Desk } from './managed.js';
import { WindowManager } from './window-manager.js';

/**
 * A box of any size that manages the windows in it, under a menu bar and beside a Dock.
 *
 * @tag aqua-desktop
 * @slot - Windows, applications, a menu bar, a Dock, and an icon view for the desktop's own icons.
 * @fires {CustomEvent} aqua-windows-change - A window opened, closed, changed its name or state, or came to the front.
 * @csspart background - The desktop picture.
 * @cssproperty --aqua-desktop-background - The desktop picture, as a `background`.
 */
export class AquaDesktop extends AquaElement implements Desk {
  static override styles = desktopStyles;

  /** A key of local storage, under which windows, drawers, toolbars and the Dock that have an `id` are remembered. */
  @text() storageKey!: string;

  /** @internal */
  readonly manager: WindowManager = new WindowManager(this);
  #area?: Box;
  #stopListening?: () => void;

  constructor() {
    super();
    backdrops.offer(this, true);
    applicationHosts.offer(this, (app) => appHost(this.manager, app));
    new Resizing(this, () => this.#refit(), '.bar-height');
    this.addEventListener('pointerdown', ({ target }) => {
      const element = target as Element;
      const icons = element.localName === 'aqua-icon-view' && element.parentElement === this;
      if (element === this || icons) this.manager.deactivate();
    });
  }

  /** The open windows, from front to back. */
  get windows(): AquaWindow[] {
    return this.manager.windows.filter((window) => window.open).reverse() as AquaWindow[];
  }

  /** The window that has colour and takes the keys. */
  get activeWindow(): AquaWindow | undefined {
    return this.manager.active as AquaWindow | undefined;
  }

  /** The name of the application in front. */
  get activeApp(): string {
    return this.manager.activeApp;
  }

  /** The part that the menu bar and the Dock leave free, in the desktop's own coordinates. */
  get area(): Box {
    if (this.#area) return this.#area;
    // Many windows can ask in one task, and each answer would take a layout.
    queueMicrotask(() => (this.#area = undefined));
    const bars = [...this.querySelectorAll('aqua-menu-bar,aqua-app')].filter(
      (bar) => closest(bar, 'aqua-window,aqua-desktop') === this,
    );
    const top = bars.length ? (this.find('.bar-height')?.offsetHeight ?? 0) : 0;
    const { left = 0, right = 0, bottom = 0 } = this.dock?.reserved ?? {};
    return (this.#area = {
      x: left,
      y: top,
      width: Math.max(0, this.clientWidth - left - right),
      height: Math.max(0, this.clientHeight - top - bottom),
    });
  }

  /** @internal */
  get dock(): AquaDock | undefined {
    return [...this.querySelectorAll<AquaDock>('aqua-dock:defined:not([hidden])')].find(
      (dock) => dock.closest('aqua-desktop') === this,
    );
  }

  /** Brings all of an application's windows to the front, or its last minimized one out of the Dock. */
  activateApp(name: string): void {
    this.manager.activateApp(name);
  }

  /** Hides an application's windows until it is activated. */
  hideApp(name: string): void {
    this.manager.hide(name);
  }

  /** @internal */
  outline(box?: Box): void {
    const outline = this.find('.outline') as HTMLElement;
    outline.hidden = !box;
    if (box)
      Object.assign(outline.style, {
        translate: `${box.x}px ${box.y}px`,
        width: `${box.width}px`,
        height: `${box.height}px`,
      });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    desktops.set(this, true);
    this.#stopListening = listen(windowOf(this), { blur: () => setTimeout(() => this.#followFrameFocus()) });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    desktops.set(this, false);
    this.#stopListening?.();
  }

  // A click in an iframe reaches this page only as the loss of focus.
  #followFrameFocus(): void {
    const focused = focusedElement(this.ownerDocument);
    const window = focused?.localName === 'iframe' && this.manager.windows.find((each) => contains(each, focused));
    if (window) this.manager.raise(window, false);
  }

  #refit(): void {
    this.#area = undefined;
    for (const window of this.manager.windows) window.framing.refit();
  }

  protected override render(): TemplateResult {
    return html`
      <div class="desktop" part="background">
        <div class="bar-height"></div>
        <slot></slot>
        <div class="outline" hidden></div>
      </div>
    `;
  }
}
