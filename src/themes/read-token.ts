import { windowOf } from '../core/tree.js';

/** A token's value at an element. Behaviour that differs between themes reads one when a gesture starts. */
export function readToken(element: Element, name: `--${string}`): string {
  return getComputedStyle(element).getPropertyValue(name).trim();
}

export function prefersStillness(element: Element): boolean {
  return windowOf(element).matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** How long an animation of `milliseconds` lasts here: none in a theme without motion, or under reduced motion. */
export function motion(element: Element, milliseconds: number): number {
  return prefersStillness(element) ? 0 : milliseconds * (parseFloat(readToken(element, '--aqua-motion')) || 0);
}
