import '@awesome.me/webawesome/dist/styles/themes/default.css';
import '@awesome.me/webawesome/dist/components/button/button.js';
import '@awesome.me/webawesome/dist/components/checkbox/checkbox.js';
import '@awesome.me/webawesome/dist/components/input/input.js';

export const row = (n) =>
  `<wa-button>Button ${n}</wa-button><wa-checkbox>Option ${n}</wa-checkbox>` +
  `<wa-input aria-label="Name" value="Text ${n}"></wa-input>`;
