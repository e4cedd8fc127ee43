import { openAt } from '../panel/menu-keys.js';
import type { Panel, Session, Siblings } from '../panel/types.js';

function switchTo(session: Session, panel: Panel): void {
  const fromTitle = session.returnTo === session.root.source.opener();
  session.switching = true;
  if (session.closeAfter()) {
    if (fromTitle) session.returnTo = panel.source.opener() ?? undefined;
    void panel.state.show();
  }
  session.switching = false;
}

/** How an open menu gives way to another of its bar, for the pointer and for the arrow keys. */
export const trackBar = (menus: () => Panel[]): Siblings => ({
  at: (path) => menus().find((menu) => path.some((node) => node === menu.source.opener())),
  switchTo,
  slide(session, step) {
    const all = menus();
    const next = all.at((all.indexOf(session.root) + step) % all.length);
    if (!next || next === session.root) return;
    switchTo(session, next);
    if (next.state.shown) openAt(next, 0);
  },
});
