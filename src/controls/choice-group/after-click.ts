import { windowOf } from '../../core/tree.js';

/** Runs once every listener has had a click, and so its chance to cancel it: when a native control would act. */
export function afterClick(click: Event, act: (cancelled: boolean) => void): void {
  const view = windowOf(click.target as Element);
  const finish = (event?: Event): void => {
    if (event && event !== click) return;
    view.removeEventListener('click', finish);
    clearTimeout(timer);
    act(click.defaultPrevented);
  };
  // A listener may keep the click from reaching the window.
  const timer = setTimeout(finish);
  view.addEventListener('click', finish);
}
