import { focusFirst, focusedElement } from '../../behaviors/keyboard/focus.js';
import { prefersStillness } from '../../themes/read-token.js';
import { runRow } from './run-row.js';
import type { MenuRow, Panel } from './types.js';

const blinkTime = 130;

/** The menus that are open, from the first opened to the deepest submenu. There is one session at a time. */
export class MenuSession {
  readonly stack: Panel[] = [];
  /** What had focus before. It gets it back, so that commands act on it. */
  returnTo: HTMLElement | undefined;
  /** True between closing one menu of a bar and opening the next. */
  switching = false;
  readonly #first: Panel;
  /** The item that is blinking. */
  #choice?: { finish(): void; drop(): void };

  constructor(first: Panel, owner: Document) {
    this.#first = first;
    this.returnTo = focusedElement(owner);
  }

  get root(): Panel {
    return this.stack[0] ?? this.#first;
  }

  get top(): Panel {
    return this.stack.at(-1) ?? this.#first;
  }

  /** Whether a chosen item is blinking. */
  get choosing(): boolean {
    return !!this.#choice;
  }

  /** Closes the submenus beyond `panel`, or everything. False if a listener kept one open. */
  closeAfter(panel?: Panel, value = ''): boolean {
    return this.stack
      .slice(panel ? this.stack.indexOf(panel) + 1 : 0)
      .reverse()
      .every((open) => open.state.close(value));
  }

  /** Closes a menu without asking, and runs nothing that was about to run. */
  interrupt(panel = this.root): void {
    this.#choice?.drop();
    panel.state.end();
  }

  restoreFocus(opener: HTMLElement | null): void {
    if (this.returnTo) focusFirst([this.returnTo, opener]);
  }

  /** Blinks a row once, closes the menus and runs the command. */
  choose(panel: Panel, row: MenuRow): void {
    const element = row.rowElement;
    if (this.choosing || row.disabled || !element) return;
    const drop = (): void => {
      clearTimeout(timer);
      this.#choice = undefined;
      element.classList.remove('chosen');
    };
    const finish = (): void => {
      drop();
      if (!this.stack.every((open) => open.stays())) return;
      const chosen = panel.state.shown && panel.source.successorOf ? panel.source.successorOf(row) : row;
      if (!chosen || chosen.disabled) this.closeAfter();
      else runRow(chosen, () => this.closeAfter(undefined, chosen.value));
    };
    const timer = setTimeout(finish, blinkTime);
    this.#choice = { finish, drop };
    element.classList.add('chosen');
    if (prefersStillness(element)) finish();
  }

  /** Cuts a blink short, so that the next key or click lands where the command leaves things. */
  hurry(): void {
    this.#choice?.finish();
  }
}
