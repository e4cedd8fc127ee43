import { bubbling, emit } from '../../core/events.js';
import { flatPath } from '../../core/tree.js';
import type { MenuRow } from './types.js';

/**
 * Closes the menus, then runs a row's command. A page may take its items away as it hears of the closing, so
 * `aqua-select` is carried over the gap to the ancestors that are left.
 */
export function runRow(row: MenuRow, closeMenus: () => void): void {
  const ancestors = flatPath(row.rowElement);
  closeMenus();
  const heir = ancestors.find((node) => node.isConnected);
  const removed = ancestors[0]?.isConnected ? undefined : ancestors[0]?.getRootNode({ composed: true });
  const carry = (event: Event): void => {
    if (heir && !event.cancelBubble && 'detail' in event) emit(heir, event.type, event.detail, bubbling);
  };
  removed?.addEventListener('aqua-select', carry);
  row.click();
  removed?.removeEventListener('aqua-select', carry);
}
