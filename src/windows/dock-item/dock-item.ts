import { type TemplateResult, html, nothing } from 'lit';
import { type AquaDropDetail, dropTarget } from '../../behaviors/drag-drop/drop-target.js';
import { onLongPress } from '../../behaviors/pointer/long-press.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { pictureAt } from '../../behaviors/pictures/picture.js';
import { type Placement, type Scene, placeBelow, placeBeside } from '../../behaviors/overlays/placement.js';
import { flag, text } from '../../core/attributes.js';
import { bubbling, emit } from '../../core/events.js';
import { say } from '../../core/strings.js';
import { closest } from '../../core/tree.js';
import { ItemMenu } from '../../menus/panel/item-menu.js';
import { openAt } from '../../menus/panel/menu-keys.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import { dockItemStyles } from './dock-item.styles.js';
import { type DockedApp, appsAround } from './docked-app.js';

/**
 * A tile in the Dock. `show()` opens its menu, as a long press, a right click or Up Arrow does.
 *
 * @tag aqua-dock-item
 * @slot - The picture.
 * @slot menu - Items for its menu, below the application's windows.
 * @fires {CustomEvent<{app: string}>} aqua-launch - It was clicked and has no window to show: open one. Bubbles.
 * @fires {CustomEvent<AquaDropDetail>} aqua-drop - Items or files were dropped on it. On the Trash, the effect is always `move`. Bubbles.
 * @csspart button - The tile.
 * @csspart label - The name that shows when it is pointed at.
 * @csspart badge - The badge.
 * @cssstate drop-target - A drop would go into it.
 * @partsOf MenuPanel
 */
export class AquaDockItem extends OpenableElement {
  static override styles = dockItemStyles;
  static override properties = { accepts: { attribute: false } };

  /** Its name. */
  @text() label!: string;
  /** The address of the picture. */
  @text() icon!: string;
  /** The application whose windows a click brings forward. */
  @text() app!: string;
  /** Shows the running mark even when the application has no window. */
  @flag() running!: boolean;
  /** A number or a few letters on the tile. */
  @text() badge!: string;
  /** Bounces until it is clicked. */
  @flag() attention!: boolean;
  /** Stands at the very end, beyond the divider. */
  @flag() trash!: boolean;

  /** Says whether a dragged item, or a `File`, may be dropped on it. */
  declare accepts?: (item: unknown) => boolean;

  /** Whether Tab stops at it. @internal */
  tabbable = true;

  readonly #menu: ItemMenu = new ItemMenu(this, {
    opener: () => this.find('button'),
    place: (scene) => this.#place(scene),
  });
  protected readonly openState = this.#menu.state;

  constructor() {
    super();
    dropTarget(this, {
      accepts: (item) => !!this.accepts?.(item),
      moves: () => this.trash,
      highlight: (at) => this.setState('drop-target', !!at),
      drop: (drop) =>
        emit(this, 'aqua-drop', { ...drop, target: undefined, index: -1 } satisfies AquaDropDetail, bubbling),
    });
  }

  get #manager(): WindowManager | undefined {
    return closest<Element & { manager?: WindowManager }>(this, 'aqua-desktop')?.manager;
  }

  get #windows(): ManagedWindow[] {
    return this.app ? (this.#manager?.windowsOf(this.app) ?? []) : [];
  }

  get #application(): DockedApp | undefined {
    return this.app ? appsAround(this).find(({ name }) => name === this.app) : undefined;
  }

  get #side(): string {
    return closest(this, 'aqua-dock')?.getAttribute('side') ?? 'bottom';
  }

  override focus(options?: FocusOptions): void {
    this.find('button')?.focus(options);
  }

  override click(): void {
    this.find('button')?.click();
  }

  #place(scene: Scene): Placement {
    const tile = this.getBoundingClientRect();
    return this.#side === 'bottom'
      ? placeBelow(tile, { ...scene, viewport: { ...scene.viewport, height: tile.bottom } })
      : placeBeside(tile, scene);
  }

  #onClick(): void {
    this.attention = false;
    if (this.#windows.length) return void this.#manager?.activateApp(this.app);
    emit(this, 'aqua-launch', { app: this.app }, bubbling);
    this.#application?.launch();
  }

  #onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    if (!this.open) this.#menu.showFor(event);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const outward = { bottom: 'ArrowUp', left: 'ArrowRight', right: 'ArrowLeft' }[this.#side];
    if (
      event.altKey ||
      !(event.key === outward || event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey))
    )
      return;
    event.preventDefault();
    openAt(this.#menu, 0);
  }

  #renderMenu(): TemplateResult {
    const windows = this.openState.shown ? this.#windows : [];
    const own = (action: () => void) => (event: Event) => {
      event.stopPropagation();
      action();
    };
    const item = (window: ManagedWindow): TemplateResult => html`
      <aqua-menu-item
        mark=${window.minimized ? 'diamond' : window === this.#manager?.active ? 'check' : nothing}
        @aqua-select=${own(() => window.activate())}
      >
        ${window.label}
      </aqua-menu-item>
    `;
    const app = this.#application;
    const quit =
      app?.running && !app.persistent
        ? html`
            <aqua-menu-item @aqua-select=${own(() => app.quit())}>${say(this, 'Quit')}</aqua-menu-item>
          `
        : undefined;
    const hasItems = quit ?? this.querySelector(':scope > [slot=menu]');
    const between =
      windows.length && hasItems
        ? html`
            <aqua-separator></aqua-separator>
          `
        : nothing;
    const open =
      windows.length || hasItems
        ? nothing
        : html`
            <aqua-menu-item @aqua-select=${own(() => this.click())}>${say(this, 'Open')}</aqua-menu-item>
          `;
    return this.#menu.render(
      this.label,
      html`
        ${windows.toReversed().map(item)}${between}${open}
        <slot name="menu"></slot>
        ${quit}
      `,
    );
  }

  protected override render(): TemplateResult {
    const running = this.running || this.#application?.running || this.#windows.length > 0;
    const notes = [running && say(this, 'Running'), this.attention && say(this, 'Needs attention'), this.badge].filter(
      Boolean,
    );
    return html`
      <button
        class="text ${running ? 'running' : ''}"
        part="button"
        tabindex=${this.tabbable ? 0 : -1}
        aria-label=${this.label}
        aria-description=${notes.join(', ') || nothing}
        @click=${this.#onClick}
        @pointerdown=${(press: PointerEvent) => onLongPress(press, () => this.#menu.showHeld(press))}
        @contextmenu=${this.#onContextMenu}
        @keydown=${this.#onKeyDown}
      >
        <span class="picture">
          <slot></slot>
          ${pictureAt(this.icon)}
          <span part="badge" aria-hidden="true" data-text=${this.badge} ?hidden=${!this.badge}></span>
        </span>
        <span part="label" aria-hidden="true">${this.label}</span>
      </button>
      ${this.#renderMenu()}
    `;
  }
}
