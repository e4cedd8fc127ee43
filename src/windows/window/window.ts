import type { TemplateResult } from 'lit';
import { keyScopes } from '../../behaviors/keyboard/dialog-keys.js';
import { Children } from '../../behaviors/observers/children.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { attachmentTargets } from '../../behaviors/overlays/target.js';
import { choice, flag, number, text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { emit } from '../../core/events.js';
import { closest, flatParent, setAttribute } from '../../core/tree.js';
import { sheetHosts } from '../../dialogs/layer/layer-host.js';
import { ScrollBars, growBoxes } from '../../layout/scroll-bars/scroll-bars.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { type Side, sides } from '../desktop/frames.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { WindowActivation } from './window-activation.js';
import { WindowFraming } from './window-framing.js';
import { WindowGestures } from './window-gestures.js';
import { followMinimized, minimizeLike } from './window-minimizing.js';
import { WindowSheets } from './window-sheets.js';
import { windowTemplate } from './window-template.js';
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
 * @slot sheet - Where a sheet is while it shows. It goes there by itself.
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
 * @partsOf ScrollBars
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
    keyScopes.offer(this, true);
    sheetHosts.offer(this, this.layerHost);
    growBoxes.offer(this, () => this.find('.grow'));
    attachmentTargets.offer(this, ({ slot }) => (slot === 'path' ? this.find('.title-bar') : null));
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
    minimizeLike(this, [this]);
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
    if (manager) this.framing.presize();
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
    const value = length?.toString() ?? null;
    // The user may have moved it away from what the attribute says already.
    if (value === this.getAttribute(side)) this.attributeChanged(side);
    else setAttribute(this, side, value);
  }

  protected override attributeChanged(name: string): void {
    if (sides.includes(name as Side)) {
      const given = this.getAttribute(name);
      const length = parseFloat(given ?? '');
      if (given && !Number.isFinite(length)) warn(this, `${name}="${given}" is not valid. Use a number.`);
      this.framing.wanted[name as Side] = Number.isFinite(length) ? length : undefined;
    }
    if (name === 'closed') this.#openState.sync();
    if (name === 'minimized' && this.hasUpdated) followMinimized(this);
    if (/^(x|y|zoom.*|(.*-)?(width|height))$/.test(name) && this.framing.placed) this.framing.refit();
    else this.manager?.update();
  }

  protected override render(): TemplateResult {
    return windowTemplate(this, this.#gestures, this.#bars);
  }
}
