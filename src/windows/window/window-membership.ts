import { flatPath } from '../../core/tree.js';
import { whenUpgraded } from '../../core/upgrades.js';
import { deskWindows, desks } from '../desktop/contracts.js';
import type { ManagedWindow } from '../desktop/managed.js';
import type { WindowManager } from '../desktop/window-manager.js';
import type { WindowFraming } from './window-framing.js';

type Member = ManagedWindow & { readonly framing: WindowFraming };

/** A window inside another window, a dialog or a popup is in that one's flow, and not on the desktop around it. */
function managerAmong(ancestors: Element[]): WindowManager | undefined {
  return desks.of(ancestors.find((node) => desks.of(node) ?? deskWindows.of(node) ?? node.matches('[popover],dialog')));
}

/** Which desktop a window is on. */
export class WindowMembership {
  manager: WindowManager | undefined;
  readonly #window: Member;

  constructor(window: Member) {
    this.#window = window;
  }

  /** Call when the window has been put in a page or taken out. */
  follow(): void {
    const ancestors = this.#ancestors;
    this.#moveTo(managerAmong(ancestors));
    whenUpgraded(ancestors, () => {
      this.#moveTo(managerAmong(this.#ancestors));
      this.manager?.update();
    });
  }

  get #ancestors(): Element[] {
    return this.#window.isConnected ? flatPath(this.#window).slice(1) : [];
  }

  #moveTo(manager: WindowManager | undefined): void {
    const window = this.#window;
    if (manager === this.manager) return;
    if (this.manager) {
      this.manager.remove(window);
      window.framing.release();
      for (const state of ['managed', 'inactive', 'away']) window.setState(state, false);
    }
    this.manager = manager;
    if (manager) {
      window.setState('managed', true);
      window.framing.prepare();
      manager.add(window);
    }
    window.requestUpdate();
  }
}
