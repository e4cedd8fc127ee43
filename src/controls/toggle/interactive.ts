/** Controls that take their own clicks and keys, even inside another control's label. */
export const interactive = [
  'a',
  'button',
  'input',
  'select',
  'textarea',
  'aqua-button',
  'aqua-text-field',
  'aqua-popup-button',
  'aqua-combo-box',
  'aqua-stepper',
  'aqua-clock',
  'aqua-slider',
].join();
