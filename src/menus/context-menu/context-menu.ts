import { type TemplateResult, css } from 'lit';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { type Placement, type Scene, placeBeside } from '../../behaviors/overlays/placement.js';
import { ensureDrawn, targetOf } from '../../behaviors/overlays/target.js';
import { flag, text } from '../../core/attributes.js';
import { cancelable, emit } from '../../core/events.js';
import type { Point } from '../../core/geometry.js';
import { isRtl, rootOf } from '../../core/tree.js';
import { ItemMenu } from '../panel/item-menu.js';
import { menuPanelStyles } from '../panel/menu-panel.styles.js';
import { type Requested, contextMenus } from './context-requests.js';

export interface AquaBeforeOpenDetail extends Point {
  /** What was clicked, or had focus, as the menu's own tree sees it. */
  target: Element;
  /** The same and its ancestors, through shadow roots. */
  path: Element[];
}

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
    opening: () => ensureDrawn(this),
    place: (scene) => this.#place(scene),
  });
  protected readonly openState = this.#menu.state;
  #point?: Point;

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
  request(path: Element[], cause: Event): boolean {
    if (this.open) return true;
    const pointed = cause.type !== 'keydown';
    const focused = path[0] as Element;
    const { x, y } = pointed ? (cause as MouseEvent) : this.#cornerOf(focused.ariaActiveDescendantElement ?? focused);
    const target = path.find((node) => rootOf(node) === rootOf(this)) as Element;
    const detail: AquaBeforeOpenDetail = {
      target,
      path: path.filter((node) => node.nodeType === Node.ELEMENT_NODE),
      x,
      y,
    };
    if (!emit(this, 'aqua-before-open', detail, cancelable)) return false;
    this.#point = { x, y };
    if (cause.type === 'pointerdown') this.#menu.showHeld(cause as PointerEvent);
    else if (pointed) this.#menu.showFor(cause as MouseEvent);
    else void this.openState.show();
    return true;
  }

  #cornerOf(element: Element | null): Point {
    const { left = 0, right = 0, top = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
    return { x: isRtl(this) ? right - 8 : left + 8, y: top + Math.min(height, 22) };
  }

  /** One pixel after and below the click, or one before it where it would not fit. */
  #place(scene: Scene): Placement {
    const { x, y } = this.#point ?? this.#cornerOf(targetOf(this));
    return placeBeside({ x: x - 1, y: y + 1, width: 2, height: 0 }, scene);
  }

  protected override render(): TemplateResult {
    return this.#menu.renderItems(this.label);
  }
}
