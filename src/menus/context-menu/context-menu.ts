import { type TemplateResult, css } from 'lit';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { type Placement, type Scene, placeBeside } from '../../behaviors/overlays/placement.js';
import { ensureDrawn, targetOf } from '../../behaviors/overlays/target.js';
import { flag, text } from '../../core/attributes.js';
import { viewportBox, zoomOf } from '../../core/coordinates.js';
import { cancelable, emit } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { isRtl, rootOf } from '../../core/tree.js';
import { ItemMenu } from '../panel/item-menu.js';
import { menuPanelStyles } from '../panel/menu-panel.styles.js';
import { type Requested, contextMenus } from './context-requests.js';
import { liftOverModal, liftStyles } from './lift.js';

export interface AquaBeforeOpenDetail extends Point {
  /** What was clicked, or had focus, as the menu's own tree sees it. */
  target: Element;
  /** The same and its ancestors, through shadow roots. */
  path: Element[];
}

/** Without a pointer, it opens this far into its target, and at most one line down. */
const indent = 8;
const lineHeight = 22;

/**
 * A contextual menu, for a right click, Control-click on a Mac, a long press, Shift+F10 or the menu key.
 *
 * @tag aqua-context-menu
 * @slot - Items, separators and submenus.
 * @fires {CustomEvent<AquaBeforeOpenDetail>} aqua-before-open - Tells what was clicked, so that the menu can be filled. Cancel it for the browser's own menu.
 * @partsOf MenuPanel
 */
export class AquaContextMenu extends OpenableElement implements Requested {
  static override styles = [
    menuPanelStyles,
    liftStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  /** The id of the element that it belongs to. Without it, its parent. */
  @text('for') htmlFor!: string;
  /** Names it for assistive technology. */
  @text() label!: string;
  /** Leaves the browser's own menu in place. */
  @flag() disabled!: boolean;

  readonly #menu: ItemMenu = new ItemMenu(this, {
    opener: () => null,
    anchor: () => targetOf(this),
    home: () => targetOf(this),
    opening: () => {
      this.#undoDrawing = ensureDrawn(this);
      this.#targetWas = this.#targetBox;
    },
    shutOut: () => liftOverModal(this.#menu.element),
    closed: () => this.#undoDrawing?.(),
    place: (scene) => this.#place(scene),
  });
  protected readonly openState = this.#menu.state;
  #point?: Point;
  /** Where the target was when it opened. */
  #targetWas: Point = { x: 0, y: 0 };
  #undoDrawing?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    contextMenus.set(this, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    contextMenus.set(this, false);
  }

  /** Opens it at a point of the viewport, or by default at its target. Resolves with the value that was chosen. */
  override show(point?: Point): Promise<string> {
    this.#point = point;
    return super.show();
  }

  /** @internal */
  request(path: Element[], cause: MouseEvent | KeyboardEvent): boolean {
    if (this.open) return true;
    const [origin = this] = path;
    const { x, y } = 'key' in cause ? this.#cornerOf(origin.ariaActiveDescendantElement ?? origin) : cause;
    const target = path.find((node) => rootOf(node) === rootOf(this)) ?? origin;
    const detail: AquaBeforeOpenDetail = { target, path, x, y };
    if (!emit(this, 'aqua-before-open', detail, cancelable)) return false;
    this.#point = { x, y };
    if ('key' in cause) void this.openState.show();
    else if (cause.type === 'pointerdown') this.#menu.showHeld(cause);
    else this.#menu.showFor(cause);
    return true;
  }

  get #targetBox(): DOMRect {
    return viewportBox(targetOf(this) ?? this);
  }

  #cornerOf(element: Element): Point {
    const { left, right, top, height } = viewportBox(element);
    const zoom = zoomOf(element);
    return {
      x: isRtl(this) ? right - indent * zoom : left + indent * zoom,
      y: top + Math.min(height, lineHeight * zoom),
    };
  }

  /** One pixel after and below the click, or one before it where it would not fit. It moves with its target. */
  #place(scene: Scene): Placement {
    const [point, was, now] = [this.#point, this.#targetWas, this.#targetBox];
    const { x, y } = point
      ? { x: point.x + now.x - was.x, y: point.y + now.y - was.y }
      : this.#cornerOf(targetOf(this) ?? this);
    return placeBeside({ x: x - 1, y: y + 1, width: 2, height: 0 }, scene);
  }

  protected override render(): TemplateResult {
    return this.#menu.renderItems(this.label);
  }
}
