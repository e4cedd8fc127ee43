import { type TemplateResult, html, nothing } from 'lit';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { pictureAt } from '../../behaviors/pictures/picture.js';
import { type Placement, type Scene, placeBelow, placeBeside } from '../../behaviors/overlays/placement.js';
import { flag, text } from '../../core/attributes.js';
import { EntryLink } from '../panel/entry-link.js';
import { ItemMenu, type MenuEntry, listOf, menuOf, ownerOf } from '../panel/item-menu.js';
import { MenuTrigger } from '../panel/menu-trigger.js';
import type { Panel } from '../panel/types.js';
import { menuStyles } from './menu.styles.js';

/** What a menu needs of the bar that it stands in. */
export interface MenuBarLink {
  readonly titles: AquaMenu[];
  readonly tabStop: AquaMenu | undefined;
  /** What had focus before a key moved it to the bar. */
  readonly cameFrom: HTMLElement | undefined;
}

const flashTime = 150;

/**
 * A pull-down menu in a menu bar, or a submenu in another menu.
 *
 * @tag aqua-menu
 * @slot - Items, separators and submenus.
 * @slot icon - A picture before the title.
 * @csspart title - The title in the bar, or the line in the parent menu.
 * @partsOf MenuPanel
 */
export class AquaMenu extends OpenableElement implements MenuEntry {
  static override styles = menuStyles;

  /** The title. */
  @text() label!: string;
  /** The address of a 16 px picture before the title. */
  @text() icon!: string;
  /** In a menu bar, shows the icon alone. `label` still names the menu. */
  @flag() iconOnly!: boolean;
  /** Makes it the application menu, whose title is bold. */
  @flag() appMenu!: boolean;
  /** Dims the title and keeps the menu shut. A menu whose items are all dimmed dims itself, but still opens. */
  @flag() disabled!: boolean;

  /** @internal */
  readonly submenu: ItemMenu = new ItemMenu(this, {
    place: (scene) => this.#place(scene),
    opener: () => this.rowElement,
    parent: () => menuOf(this),
    siblings: () => this.#siblings(),
  });

  protected readonly openState = this.submenu.state;
  readonly #link = new EntryLink(this);
  readonly #trigger = new MenuTrigger(this.submenu, () => !this.disabled && !menuOf(this));

  /** @internal */
  get text(): string {
    return this.label;
  }

  /** @internal */
  get rowElement(): HTMLElement | null {
    return this.find('#title');
  }

  get #bar(): MenuBarLink | undefined {
    const list = listOf(this);
    return list?.role === 'menubar' ? (ownerOf(list) as unknown as MenuBarLink) : undefined;
  }

  override focus(options?: FocusOptions): void {
    this.rowElement?.focus(options);
  }

  /** Lights the title for a moment, to show which menu a shortcut belongs to. @internal */
  flash(): void {
    this.setState('flashing', true);
    setTimeout(() => this.setState('flashing', false), flashTime);
  }

  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name !== 'open' && this.isConnected) this.#link.changed();
    if (this.open && (this.disabled || this.hidden)) this.openState.end();
  }

  #siblings(): Panel[] | undefined {
    return this.#bar?.titles.filter((menu) => !menu.disabled).map((menu) => menu.submenu);
  }

  #place(scene: Scene): Placement {
    const { x, y, width, height } = (this.rowElement as HTMLElement).getBoundingClientRect();
    const { element, list } = this.submenu;
    // Platinum's outline lies over the bar's; a submenu's first line is level with its title.
    const outline = parseFloat(getComputedStyle(element).paddingTop);
    if (!menuOf(this)) return placeBelow({ x, y, width, height: height - outline }, scene);
    return placeBeside({ x, y: y - outline - parseFloat(getComputedStyle(list).paddingTop), width, height }, scene);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const cameFrom = this.#bar?.cameFrom;
    this.#trigger.handleEvent(event);
    if (this.open) this.submenu.returnFocusTo(cameFrom);
  }

  protected override render(): TemplateResult {
    const list = listOf(this)?.role;
    const entries = this.hasUpdated ? this.submenu.entries.filter((entry) => !entry.hidden) : [];
    const dimmed = entries.length > 0 && entries.every((entry) => entry.disabled);
    const tabbable = list ? this.#bar?.tabStop === this : !this.disabled;
    return html`
      <div
        id="title"
        class="${list === 'menu' ? 'row' : 'title text'} ${dimmed ? 'dimmed' : ''}"
        part="title"
        role=${list ? 'menuitem' : 'button'}
        tabindex=${tabbable ? 0 : -1}
        aria-haspopup="menu"
        aria-expanded=${this.openState.shown}
        aria-disabled=${this.disabled || nothing}
        aria-label=${this.iconOnly ? this.label : nothing}
        @pointerdown=${this.#trigger}
        @click=${this.#trigger}
        @keydown=${this.#onKeyDown}
      >
        <slot name="icon">${pictureAt(this.icon)}</slot>
        <span class="label">${this.label}</span>
      </div>
      ${this.submenu.renderItems(this.label)}
    `;
  }
}
