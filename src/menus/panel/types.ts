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

export interface Siblings {
  /** The menu whose title is on an event's path. */
  at(path: EventTarget[]): Panel | undefined;
  switchTo(session: Session, panel: Panel): void;
  /** Opens the next or previous menu. */
  slide(session: Session, step: number): void;
}

/** What a menu bar needs of the session, to change its open menu. */
export interface Session {
  readonly root: Panel;
  returnTo: HTMLElement | undefined;
  switching: boolean;
  closeAfter(): boolean;
}

/** What an element tells the panel that it opens. */
export interface MenuSource {
  rows(): MenuRow[];
  place(scene: Scene): Placement;
  /** The title, row or button that opens it. */
  opener(): HTMLElement | null;
  /** What it stays with, if that is not its opener. */
  anchor?(): Element | null;
  /** What the user must be able to reach for its shortcuts to work, if that is not its host. */
  home?(): Element | null | undefined;
  /** Its host is no control, so a click in the menu may bubble through it. */
  clicksBubble?: boolean;
  /** The menu of which this is a submenu. */
  parent?(): Panel | undefined;
  /** The other menus of the menu bar that this stands in. */
  siblings?(): Siblings | undefined;
  /** The row that is highlighted on opening. */
  first?(): MenuRow | undefined;
  /** Called on opening, before the panel is measured. */
  opening?(): void;
  /** Called on opening if the panel turns out to be inert. Returns what to call as it closes. */
  shutOut?(): () => void;
  /** Called once it has closed. */
  closed?(): void;
  /** The row that now stands for one that the page may have replaced. */
  successorOf?(row: MenuRow): MenuRow | undefined;
  /** A shortcut has run one of its items. */
  flash?(): void;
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
  /** Whether it is still at its anchor. If not, it closes. */
  stays(): boolean;
}
