import type { OpenState } from '../../behaviors/overlays/open-state.js';
import type { Placement, Scene } from '../../behaviors/overlays/placement.js';

/** One line of a menu, whatever element draws it. */
export interface MenuRow {
  /** The element with the role, which takes focus. */
  readonly rowElement: HTMLElement | null;
  readonly text: string;
  readonly value?: string;
  readonly disabled: boolean;
  readonly submenu?: Panel;
  /** Carries out the command, once the menu has closed. */
  click(): void;
}

/** What an element tells the panel that it opens. */
export interface MenuSource {
  rows(): MenuRow[];
  place(scene: Scene): Placement;
  /** The title, row or button that opens it. */
  opener(): HTMLElement | null;
  /** The menu of which this is a submenu. */
  parent?(): Panel | undefined;
  /** Every menu of the menu bar that this stands in. */
  siblings?(): Panel[] | undefined;
  /** The row that is highlighted on opening. */
  first?(): MenuRow | undefined;
  /** Called on opening, before the panel is measured. */
  opening?(): void;
  /** Called each time that the panel has been put in its place. */
  placed?(): void;
  /** The Option key went down or up. */
  optionChanged?(held: boolean): void;
}

/** What the session, pointer and keys need of a panel. */
export interface Panel {
  readonly source: MenuSource;
  readonly state: OpenState;
  readonly element: HTMLElement;
  readonly list: HTMLElement;
  /** The row that has focus. */
  readonly current: MenuRow | undefined;
  highlight(row?: MenuRow, reveal?: boolean): void;
  position(): void;
}
