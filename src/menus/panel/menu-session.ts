import { focusFirst, focusedElement } from '../../behaviors/keyboard/focus.js';
import { prefersStillness } from '../../themes/read-token.js';
import type { MenuRow, Panel } from './types.js';

const blinkTime = 130;

/** The menus that are open, from the first opened to the deepest submenu. There is one session at a time. */
export class MenuSession {
  readonly stack: Panel[] = [];
  /** What had focus before. It gets it back, so that commands act on it. */
  returnTo: HTMLElement | undefined;
  /** True between closing one menu of a bar and opening the next. */
  switching = false;
  #finishChoice?: () => void;

  constructor(owner: Document) {
    this.returnTo = focusedElement(owner);
  }

  get root(): Panel {
    return this.stack[0] as Panel;
  }

  get top(): Panel {
    return this.stack.at(-1) as Panel;
  }

  /** Whether a chosen item is blinking. */
  get choosing(): boolean {
    return !!this.#finishChoice;
  }

  /** Closes the submenus beyond `panel`, or everything. False if a listener kept one open. */
  closeAfter(panel?: Panel, value = ''): boolean {
    return this.stack
      .slice(panel ? this.stack.indexOf(panel) + 1 : 0)
      .reverse()
      .every((open) => open.state.close(value));
  }

  switchTo(panel: Panel): void {
    const fromTitle = this.returnTo === this.root.source.opener();
    this.switching = true;
    if (this.closeAfter()) {
      if (fromTitle) this.returnTo = panel.source.opener() ?? undefined;
      void panel.state.show();
    }
    this.switching = false;
  }

  restoreFocus(opener: HTMLElement | null): void {
    if (this.returnTo) focusFirst([this.returnTo, opener]);
  }

  /** Blinks a row once, closes the menus and runs the command. */
  choose(row: MenuRow): void {
    const element = row.rowElement;
    if (this.choosing || row.disabled || !element) return;
    const finish = (): void => {
      clearTimeout(timer);
      this.#finishChoice = undefined;
      element.classList.remove('chosen');
      this.closeAfter(undefined, row.value);
      row.click();
    };
    const timer = setTimeout(finish, blinkTime);
    this.#finishChoice = finish;
    element.classList.add('chosen');
    if (prefersStillness(element)) finish();
  }

  /** Cuts a blink short, so that the next key or click lands where the command leaves things. */
  hurry(): void {
    this.#finishChoice?.();
  }
}
