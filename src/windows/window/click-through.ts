/** What a press in an inactive window does besides activating it. */
import { isHtmlElement } from '../../core/nodes.js';
import { toolbars } from './window-parts.js';

const textTypes = ['text', 'search', 'email', 'url', 'password', 'number', 'tel'];
const harmless = [
  '[part~=title-bar]',
  '[part~=grow-box]',
  '[part~=scroll-bar]',
  'aqua-popup-button',
  'aqua-text-field',
  'aqua-text-area',
  'aqua-combo-box',
  'select',
  'textarea',
  'input:not([type])',
  ...textTypes.map((type) => `input[type=${type}]`),
  '[role=textbox]',
].join();
const draggable = '[draggable=true i]';

/** `act`: all that it does in an active window. `drag`: it may start a drag, but is no click. */
export type ClickThrough = 'act' | 'drag' | 'none';

/**
 * The nearest `data-aqua-click-through` decides; without one, only what is harmless goes through.
 * @param path - What was pressed, and its ancestors inside the window.
 */
export function clickThroughOf(path: Element[]): ClickThrough {
  const choice = path.find((element) => element.hasAttribute('data-aqua-click-through'));
  if (choice) return choice.getAttribute('data-aqua-click-through') === 'false' ? 'none' : 'act';
  const [origin] = path;
  if (isHtmlElement(origin) && origin.isContentEditable) return 'act';
  if (path.some((element) => element.matches(harmless) || toolbars.of(element))) return 'act';
  // A control on something draggable would act on the press itself.
  const grabbed = path.find((element) => element.matches(`${draggable},:enabled`));
  return grabbed?.matches(draggable) ? 'drag' : 'none';
}
