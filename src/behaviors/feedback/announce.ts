import { closest } from '../../core/tree.js';

/** Has assistive technology say something that nothing on screen says. */
export function announce(from: Element, message: string): void {
  const region = Object.assign(from.ownerDocument.createElement('div'), { role: 'status' });
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  // Outside a modal dialog it would be inert. Only changes are read out, so a frame must pass before it is filled.
  (closest(from, ':modal') ?? from.ownerDocument.body).append(region);
  requestAnimationFrame(() => setTimeout(() => (region.textContent = message), 50));
  setTimeout(() => region.remove(), 3000);
}
