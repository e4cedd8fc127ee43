import { isCancelKey } from '../../behaviors/keyboard/dialog-keys.js';
import { focusedElement, hasFocusWithin } from '../../behaviors/keyboard/focus.js';
import { arrowStep, rovingIndex } from '../../behaviors/keyboard/roving.js';
import { TypeSelection } from '../../behaviors/keyboard/type-selection.js';
import { consume, isComposing, isTab, passKeyTo } from '../../core/events.js';
import { localeOf } from '../../core/locale.js';
import { isRtl } from '../../core/tree.js';
import type { MenuSession } from './menu-session.js';
import type { MenuRow, Panel } from './types.js';

const pageRows = 10;

export function openAt(panel: Panel, end: 0 | -1): void {
  void panel.state.show();
  if (panel.state.shown && !panel.source.first?.()) panel.highlight(panel.source.rows().at(end), true);
}

/** The keys of open menus. */
export class MenuKeys {
  readonly #session: MenuSession;
  readonly #typing = new TypeSelection();

  constructor(session: MenuSession) {
    this.#session = session;
  }

  down(event: KeyboardEvent): void {
    const session = this.#session;
    if (session.choosing) return this.#passOn(event);
    if (isComposing(event) || ['Alt', 'Control', 'Meta', 'Shift', 'AltGraph'].includes(event.key)) return;
    if (isTab(event) || (!isCancelKey(event) && (event.metaKey || (event.ctrlKey && !event.altKey)))) {
      // The key goes on to move focus, or to run its command.
      if (isTab(event)) session.returnTo = session.root.source.opener() ?? session.returnTo;
      session.closeAfter();
    } else if (!/^F\d/.test(event.key)) {
      consume(event);
      this.#act(event, session.stack.findLast((open) => hasFocusWithin(open.element)) ?? session.top);
    }
  }

  /** A key typed during the blink is meant for whatever has focus after the command. */
  #passOn(event: KeyboardEvent): void {
    const owner = this.#session.root.element.ownerDocument;
    this.#session.hurry();
    passKeyTo(focusedElement(owner) ?? owner.body, event);
  }

  #act(event: KeyboardEvent, panel: Panel): void {
    const session = this.#session;
    const rows = panel.source.rows();
    const { current } = panel;
    const index = rows.indexOf(current as MenuRow);
    const sideways = arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(panel.element) });
    let next: MenuRow | undefined;
    if (isCancelKey(event)) {
      session.returnTo ??= session.root.source.opener() ?? undefined;
      session.top.state.close();
    } else if (this.#typing.accepts(event)) {
      next = rows[this.#typing.find(event, rows.length, (at) => rows[at]?.text ?? '', index, localeOf(panel.element))];
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (!current || current.disabled || event.repeat) return;
      if (current.submenu) openAt(current.submenu, 0);
      else session.choose(current);
    } else if (sideways > 0 && current?.submenu && !current.disabled) openAt(current.submenu, 0);
    else if (sideways < 0 && panel !== session.root) panel.state.close();
    else if (sideways) this.#slide(sideways);
    else if (event.key === 'PageUp') next = rows[Math.max(index - pageRows, 0)];
    else if (event.key === 'PageDown') next = rows[Math.min(index + pageRows, rows.length - 1)];
    else next = rows[rovingIndex(event.key, index, rows.length, { axis: 'vertical' }) ?? -1];
    if (next && session.closeAfter(panel)) panel.highlight(next, true);
  }

  #slide(step: number): void {
    const { root } = this.#session;
    const menus = root.source.siblings?.() ?? [];
    const next = menus.at((menus.indexOf(root) + step) % menus.length);
    if (!next || next === root) return;
    this.#session.switchTo(next);
    if (next.state.shown) openAt(next, 0);
  }
}
