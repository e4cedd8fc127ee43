import { swallowClick } from '../../behaviors/pointer/drag.js';
import { consume } from '../../core/events.js';
import { type Point, distance } from '../../core/geometry.js';
import type { MenuSession } from './menu-session.js';
import { isAimedAt } from './submenu-aim.js';
import type { MenuRow, Panel } from './types.js';

/** A press shorter than a double-click's interval leaves the menu open. */
const stickyTime = 500;
const stickyDistance = 4;
const aimTime = 300;

/** Press-drag-release and sticky use of open menus. Only a mouse drags: a finger or pen scrolls, and chooses by tap. */
export class MenuPointer {
  readonly #session: MenuSession;
  readonly #view: Window;
  /** The press that opened the menu, while it lasts. */
  #opening?: PointerEvent;
  /** Whether it took a long press to open it, after which letting go in place leaves it open. */
  #held = false;
  #aimFrom?: Point;
  #aimTimer?: number;

  constructor(session: MenuSession, view: Window) {
    this.#session = session;
    this.#view = view;
  }

  began(press: PointerEvent, held: boolean): void {
    this.#held = held;
    this.#opening = press;
  }

  stop(): void {
    clearTimeout(this.#aimTimer);
  }

  #locate(event: Event): { panel?: Panel; row?: MenuRow; title?: Panel; path: EventTarget[] } {
    const path = event.composedPath();
    const { stack, root } = this.#session;
    const panel = stack.findLast((open) => path.includes(open.element));
    const isOver = (element: Element | null): boolean => !!element && path.includes(element);
    if (panel) return { panel, row: panel.source.rows().find((row) => isOver(row.rowElement)), path };
    return { title: (root.source.siblings?.() ?? [root]).find((menu) => isOver(menu.source.opener())), path };
  }

  #point(panel: Panel, row?: MenuRow): void {
    this.stop();
    if (row?.submenu?.state.shown) this.#session.closeAfter(row.submenu);
    else if (!this.#session.closeAfter(panel)) return;
    if (row?.submenu && !row.disabled) void row.submenu.state.show();
    panel.highlight(row?.disabled ? undefined : row);
  }

  move(event: PointerEvent): void {
    const session = this.#session;
    if (session.choosing || event.pointerType === 'touch') return;
    const { panel, row, title } = this.#locate(event);
    if (!panel) {
      this.stop();
      if (title && title !== session.root) session.switchTo(title);
      else if (session.root.source.siblings?.() || session.top.current) session.top.highlight();
      return;
    }
    const submenu = session.stack[session.stack.indexOf(panel) + 1];
    const from = this.#aimFrom;
    if (
      submenu &&
      row?.submenu !== submenu &&
      from &&
      isAimedAt(submenu.element.getBoundingClientRect(), from, event)
    ) {
      this.stop();
      this.#aimTimer = setTimeout(() => panel.state.shown && this.#point(panel, row), aimTime);
      return;
    }
    this.#aimFrom = { x: event.x, y: event.y };
    this.#point(panel, row);
  }

  down(event: PointerEvent): void {
    const session = this.#session;
    this.#opening = undefined;
    if (session.choosing) return session.hurry();
    const { panel, title } = this.#locate(event);
    if (panel) {
      if (event.pointerType === 'mouse') event.preventDefault();
      return;
    }
    // Another button asks for a contextual menu, which the press must still reach.
    if (event.button) return void session.closeAfter();
    consume(event);
    swallowClick(this.#view);
    if (title && title !== session.root) session.switchTo(title);
    else session.closeAfter();
  }

  up(event: PointerEvent): void {
    const session = this.#session;
    const opening = this.#opening;
    this.#opening = undefined;
    if (event.pointerType !== 'mouse' || session.choosing) return;
    const { panel, row, title } = this.#locate(event);
    if (opening || panel) swallowClick(this.#view);
    const brief = opening && event.timeStamp - opening.timeStamp < stickyTime;
    const still = opening && distance(opening, event) < stickyDistance;
    if (brief ? still || title : still && (opening.button || this.#held)) return;
    if (row && !row.disabled) this.#activate(panel as Panel, row);
    else if (opening) session.closeAfter();
  }

  /** A tap, or a click from assistive technology. */
  click(event: MouseEvent): void {
    if (!event.isTrusted) return;
    const { panel, row } = this.#locate(event);
    if (!panel) return;
    consume(event);
    if (row && !row.disabled) this.#activate(panel, row);
  }

  #activate(panel: Panel, row: MenuRow): void {
    this.#point(panel, row);
    if (!row.submenu) this.#session.choose(row);
  }
}
