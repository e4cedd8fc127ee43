import { type TemplateResult, html, nothing } from 'lit';
import { hasFocusWithin } from '../../behaviors/focus.js';
import { Children } from '../../behaviors/children.js';
import { OpenState } from '../../behaviors/open-state.js';
import { isCommandHeld } from '../../behaviors/shortcuts.js';
import { choice, flag, number, text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { emit } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { say } from '../../core/strings.js';
import { closest, flatParent, setAttribute } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { titleBar } from '../../layout/title-bar/title-bar.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { readToken } from '../../themes/read-token.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { playMinimize } from './minimize-effect.js';
import { WindowActivation } from './window-activation.js';
import { type Side, WindowFraming, sides } from './window-framing.js';
import { WindowGestures } from './window-gestures.js';
import { WindowSheets } from './window-sheets.js';
import { windowStyles } from './window.styles.js';

/**
 * A window. In an `aqua-desktop` it moves, resizes and takes its turn in front; anywhere else it is a frame in the
 * page's flow.
 *
 * @tag aqua-window
 * @slot - The content, and the window's sheets.
 * @slot header - An `aqua-window-header`, which stays under the title bar.
 * @slot toolbar - An `aqua-toolbar`.
 * @slot drawer - The `aqua-drawer` elements.
 * @slot icon - The proxy icon, before the title.
 * @slot path - An `aqua-context-menu` of the document's folders, which Command-click on the title opens.
 * @slot placard - A placard, before the horizontal scroll bar.
 * @fires {CustomEvent} aqua-open - It has opened again.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 * @fires {CustomEvent<{collapsed: boolean}>} aqua-collapse - The user collapsed or expanded it.
 * @fires {CustomEvent<{minimized: boolean}>} aqua-minimize - It went into the Dock, or came out.
 * @fires {CustomEvent<{zoomed: boolean}>} aqua-zoom - The user zoomed it in or out.
 * @fires {CustomEvent<{x: number, y: number, width: number, height: number}>} aqua-move - The user moved it.
 * @fires {CustomEvent<{x: number, y: number, width: number, height: number}>} aqua-resize - The user resized it.
 * @fires {CustomEvent} aqua-activate - It became the active window.
 * @fires {CustomEvent} aqua-deactivate - It stopped being the active window.
 * @csspart frame - The whole window.
 * @csspart title-bar - The title bar.
 * @csspart title - The title.
 * @csspart close-button - The close button or box.
 * @csspart minimize-button - The minimize button or collapse box.
 * @csspart zoom-button - The zoom button or box.
 * @csspart toolbar-button - The button that shows and hides the toolbar.
 * @csspart grow-box - The corner that resizes it.
 * @csspart content - The box around the content.
 * @cssproperty --aqua-window-padding - The space around the content. By default the theme's margin.
 * @cssproperty --aqua-window-drag - `live` or `outline`. By default the theme decides.
 */
export class AquaWindow extends AquaElement implements ManagedWindow {
  static override styles = windowStyles;
  static override properties = {
    open: { attribute: false, noAccessor: true },
    ...Object.fromEntries(sides.map((side) => [side, { noAccessor: true }])),
  };

  /** The title. */
  @text() label!: string;
  /** A `utility` window floats, and shows only with its application. A `dialog` is modeless, and of fixed size. */
  @choice('document', 'utility', 'dialog') kind!: 'document' | 'utility' | 'dialog';
  /** The application that it belongs to. Inside an `aqua-app`, that one. */
  @text() app!: string;
  /** Brushed metal, by which it can also be dragged. */
  @flag() textured!: boolean;
  /** The window has been closed, or starts so. */
  @flag() closed!: boolean;
  /** Outside a desktop, draws the window and its controls without colour. */
  @flag() inactive!: boolean;
  /** Puts a dot in the close button: there are unsaved changes. */
  @flag() modified!: boolean;
  /** Only the title bar shows. */
  @flag() collapsed!: boolean;
  /** It is in the Dock. */
  @flag() minimized!: boolean;
  /** The window is in its standard state, rather than at the size that the user gave it. */
  @flag() zoomed!: boolean;
  /** Which ways zooming changes its size. */
  @choice('full', 'horizontal', 'vertical') zoomAxis!: 'full' | 'horizontal' | 'vertical';
  /** The width when zoomed. Without it, all that there is room for. */
  @number(Infinity) standardWidth!: number;
  /** The height when zoomed. Without it, all that there is room for. */
  @number(Infinity) standardHeight!: number;
  /** The least width. */
  @number(100) minWidth!: number;
  /** The least height. */
  @number(60) minHeight!: number;
  /** The greatest width. */
  @number(Infinity) maxWidth!: number;
  /** The greatest height. */
  @number(Infinity) maxHeight!: number;
  /** Which scroll bars show even with nothing to scroll. */
  @choice('auto', 'vertical', 'horizontal', 'both', 'none') scrollbars!:
    'auto' | 'vertical' | 'horizontal' | 'both' | 'none';
  /** Takes away the close button. */
  @flag() noClose!: boolean;
  /** Takes away the minimize button or collapse box. */
  @flag() noMinimize!: boolean;
  /** Takes away the zoom button. */
  @flag() noZoom!: boolean;
  /** Takes away the grow box. */
  @flag() noResize!: boolean;

  /** @internal */
  manager: WindowManager | undefined;
  /** @internal */
  readonly framing: WindowFraming = new WindowFraming(this);
  /** @internal */
  readonly layerHost: WindowSheets = new WindowSheets(this);

  readonly #gestures = new WindowGestures(this);
  readonly #activation = new WindowActivation(this, this.#gestures);
  readonly #bars = new ScrollBars(this, { always: () => this.scrollbars, focusable: true });
  readonly #openState: OpenState = new OpenState(this, {
    standing: true,
    present: () => this.activate(),
    dismiss: () => this.layerHost.cancelAll(),
  });

  constructor() {
    super();
    new Children(this, {});
  }

  /** The opposite of `closed`. */
  get open(): boolean {
    return !this.closed;
  }

  set open(open: boolean) {
    this.closed = !open;
  }

  /**
   * Its distance from the desktop's left edge. The attribute is where it starts; the property follows the user.
   * @attr x
   */
  get x(): number | undefined {
    return this.#measure('x');
  }

  set x(length: number | undefined) {
    this.#setSide('x', length);
  }

  /**
   * Its distance from the desktop's top edge.
   * @attr y
   */
  get y(): number | undefined {
    return this.#measure('y');
  }

  set y(length: number | undefined) {
    this.#setSide('y', length);
  }

  /**
   * Its width on a desktop. Without it, that of its content.
   * @attr width
   */
  get width(): number | undefined {
    return this.#measure('width');
  }

  set width(length: number | undefined) {
    this.#setSide('width', length);
  }

  /**
   * Its height on a desktop. Without it, that of its content.
   * @attr height
   */
  get height(): number | undefined {
    return this.#measure('height');
  }

  set height(length: number | undefined) {
    this.#setSide('height', length);
  }

  /** Whether it is its desktop's active window. */
  get active(): boolean {
    return this.manager ? this.manager.active === this : !this.inactive;
  }

  /** @internal */
  get application(): string {
    return this.app || (closest(this, 'aqua-app')?.getAttribute('name') ?? '');
  }

  /** @internal */
  get resizable(): boolean {
    return !!this.manager && !this.noResize && !this.collapsed && this.kind !== 'dialog';
  }

  /** Opens it and brings it to the front. Resolves, once it has closed, with the value that it closed with. */
  show(): Promise<string> {
    const closing = this.#openState.show();
    this.activate();
    return closing;
  }

  /** Closes it, unless a listener cancels `aqua-before-close`. */
  close(value?: string): void {
    this.#openState.close(value);
  }

  /** Brings it to the front, out of the Dock if need be, and gives it focus. */
  activate(): void {
    this.minimized = false;
    this.manager?.raise(this, true);
    if (this.manager && this.kind === 'utility') this.focus();
  }

  /** Moves focus to where it last was in the window, or to the first control. */
  override focus(): void {
    this.flush();
    this.#activation.restoreFocus();
  }

  /** Does what the minimize button does: sends it to the Dock, or collapses it where the theme or page has none. */
  minimize(): void {
    this.#minimize([this]);
  }

  /** Does what the zoom button does. */
  zoom(): void {
    this.zoomed = !this.zoomed;
    this.collapsed = false;
    this.framing.remember();
    emit(this, 'aqua-zoom', { zoomed: this.zoomed });
  }

  /** @internal */
  reveal(): void {
    this.closed = this.collapsed = this.minimized = false;
  }

  #joinDesktop(): void {
    const place = this.isConnected
      ? closest<Element & { manager?: WindowManager }>(flatParent(this), 'aqua-desktop,aqua-window,[popover],dialog')
      : undefined;
    const manager = place?.localName === 'aqua-desktop' ? place.manager : undefined;
    if (place?.localName === 'aqua-desktop' && !manager)
      void customElements.whenDefined('aqua-desktop').then(() => this.#joinDesktop());
    if (manager === this.manager) return;
    this.manager?.remove(this);
    if (this.manager) this.framing.release();
    this.manager = manager;
    for (const state of ['inactive', 'away']) this.setState(state, false);
    this.setState('managed', !!manager);
    manager?.add(this);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    this.#joinDesktop();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#joinDesktop();
  }

  #measure(side: Side): number | undefined {
    // Lit reads every property for the first render, when the rest of the desktop may not be there yet.
    return this.manager && this.open && this.hasUpdated ? this.framing.frame[side] : this.framing.wanted[side];
  }

  #setSide(side: Side, length: number | undefined): void {
    setAttribute(this, side, length?.toString());
    this.attributeChanged(side);
  }

  protected override attributeChanged(name: string): void {
    if (sides.includes(name as Side)) {
      const given = this.getAttribute(name);
      const length = parseFloat(given ?? '');
      if (given && !Number.isFinite(length)) warn(this, `${name}="${given}" is not valid. Use a number.`);
      this.framing.wanted[name as Side] = Number.isFinite(length) ? length : undefined;
    }
    if (name === 'closed') this.#openState.sync();
    if (name === 'minimized' && this.hasUpdated) this.#minimizedChanged();
    if (/^(x|y|zoom.*|(.*-)?(width|height))$/.test(name) && this.framing.placed) this.framing.refit();
    else this.manager?.update();
  }

  #minimizedChanged(): void {
    const dock = this.manager?.desk.dock;
    // The tile exists from after minimizing until after expanding.
    const tile = dock?.tileFor(this);
    if (dock && tile) playMinimize(this, tile, dock.effect, !this.minimized);
    this.manager?.raise(this, !this.minimized);
    emit(this, 'aqua-minimize', { minimized: this.minimized });
  }

  #minimize(windows: ManagedWindow[]): void {
    const docks =
      this.manager?.desk.dock &&
      this.kind !== 'utility' &&
      !this.collapsed &&
      readToken(this, '--aqua-material') !== 'bevel';
    const collapsed = !this.collapsed;
    for (const window of windows as AquaWindow[]) {
      if (docks) window.minimized = true;
      else if (window.collapsed !== collapsed) {
        const focused = hasFocusWithin(window);
        window.collapsed = collapsed;
        if (focused && !hasFocusWithin(window.find('.title-bar') as Element)) window.focus();
        window.framing.remember();
        emit(window, 'aqua-collapse', { collapsed });
      }
    }
  }

  /** This window, or with Option all of its application's. */
  #affected({ altKey }: MouseEvent): ManagedWindow[] {
    return altKey && this.manager && this.kind !== 'utility' ? this.manager.windowsOf(this.application) : [this];
  }

  #onMinimize = (event: MouseEvent): void =>
    this.#minimize(this.#affected(event).filter((window) => !window.noMinimize));

  #onClose = (event: MouseEvent): void =>
    this.#affected(event).forEach((window) => window.layerHost.blocked || window.close());

  #onTitle = (event: MouseEvent): void => {
    const path = this.querySelector<HTMLElement & { show(point: Point): unknown }>(':scope > [slot=path]');
    const { left: x, bottom: y } = (this.find('#title') as Element).getBoundingClientRect();
    if (event.type === 'dblclick' && !this.noMinimize) this.#onMinimize(event);
    else if (event.type === 'click' && isCommandHeld(event)) path?.show({ x: x - 42, y });
  };

  #onDoubleClick(event: MouseEvent): void {
    const path = event.composedPath();
    if (path.includes(this.find('.title-bar') as Element) && this.#gestures.handleOf(event)) this.#onTitle(event);
  }

  #renderToolbarButton(): unknown {
    const toolbar = this.querySelector<HTMLElement & { toggle?(): void }>(':scope > aqua-toolbar');
    if (!toolbar) return nothing;
    return html`
      <button
        class="pill"
        part="toolbar-button"
        aria-label=${say(this, 'Toolbar')}
        aria-expanded=${!toolbar.hasAttribute('collapsed')}
        ?disabled=${this.layerHost.blocked}
        @click=${() => toolbar.toggle?.()}
      ></button>
    `;
  }

  protected override render(): TemplateResult {
    const { label, modified, collapsed, manager } = this;
    const { blocked } = this.layerHost;
    const buttons = {
      close: !this.noClose && !blocked && this.#onClose,
      minimize: !this.noMinimize && this.#onMinimize,
      zoom: !this.noZoom && this.kind !== 'dialog' && (() => this.zoom()),
    };
    const icon = html`
      <slot name="icon" @click=${this.#onTitle}></slot>
    `;
    const end = html`
      ${this.#renderToolbarButton()}
      <slot name="path"></slot>
    `;
    const placard =
      this.querySelector(':scope > [slot=placard]') &&
      html`
        <slot name="placard"></slot>
      `;
    // A click in an iframe would not reach the window, so a rear one is covered.
    const covered = manager && !this.active && this.kind !== 'utility' && !blocked && !!this.querySelector('iframe');
    return html`
      <slot name="drawer" ?inert=${blocked}></slot>
      <div
        class="frame"
        part="frame"
        role="group"
        tabindex="-1"
        aria-labelledby=${label ? 'title' : nothing}
        @dblclick=${this.#onDoubleClick}
        @pointerdown=${(press: PointerEvent) => this.#gestures.onPointerDown(press)}
        @keydown=${(event: KeyboardEvent) => this.#gestures.onKeyDown(event)}
      >
        ${titleBar(this, { label, modified, collapsed, buttons, icon, end, movable: !!manager, onTitleClick: this.#onTitle })}
        <div class="inside">
          <slot name="toolbar" ?inert=${blocked}></slot>
          <div class="body">
            <slot name="header"></slot>
            <div class="scrolling">
              <div class="scroller" part="content">
                <div class="scrolled"><slot></slot></div>
              </div>
              ${this.#bars.render(placard)}
            </div>
            <slot name="sheet"></slot>
            ${
              covered
                ? html`
                    <div class="cover"></div>
                  `
                : nothing
            }
          </div>
        </div>
        ${
          this.resizable
            ? html`
                <button class="grow" part="grow-box" aria-label=${say(this, 'Resize')}></button>
              `
            : nothing
        }
      </div>
    `;
  }
}
