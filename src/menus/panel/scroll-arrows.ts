import { type TemplateResult, html } from 'lit';

const pixelsPerMillisecond = 0.4;

/** Shows an arrow at each end of a menu that has more beyond it. */
export function showScrollArrows(list: HTMLElement): void {
  const { classList } = list.parentElement as HTMLElement;
  classList.toggle('more-above', list.scrollTop > 1);
  classList.toggle('more-below', list.scrollHeight - list.clientHeight - list.scrollTop > 1);
}

/** Scrolls for as long as the pointer rests on an arrow. The arrow goes at the end of the list, which stops it too. */
function scrollWhileOver(event: PointerEvent): void {
  const arrow = event.currentTarget as HTMLElement;
  const list = arrow.parentElement?.querySelector('.list') as HTMLElement;
  const direction = arrow.matches('.up') ? -1 : 1;
  let over = true;
  let last = performance.now();
  arrow.addEventListener('pointerleave', () => (over = false), { once: true });
  const step = (): void => {
    const now = performance.now();
    if (!over || !arrow.checkVisibility()) return;
    list.scrollTop += direction * Math.max(1, (now - last) * pixelsPerMillisecond);
    last = now;
    requestAnimationFrame(step);
  };
  step();
}

export const scrollArrows = (): TemplateResult => html`
  <div class="arrow up" part="scroll-arrow" @pointerenter=${scrollWhileOver}></div>
  <div class="arrow down" part="scroll-arrow" @pointerenter=${scrollWhileOver}></div>
`;
