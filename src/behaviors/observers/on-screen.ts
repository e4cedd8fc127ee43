import type { BaseElement } from '../../core/base-element.js';

let observer: IntersectionObserver | undefined;

/** While `watched`, keeps the custom state `offscreen` true to its name, so that styles can pause an animation. */
export function watchOnScreen(element: BaseElement, watched: boolean): void {
  if (!watched) return observer?.unobserve(element);
  observer ??= new IntersectionObserver((entries) => {
    for (const entry of entries) (entry.target as BaseElement).setState('offscreen', !entry.isIntersecting);
  });
  observer.observe(element);
}
