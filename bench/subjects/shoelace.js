import '@shoelace-style/shoelace/dist/themes/light.css';
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/checkbox/checkbox.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';

export const row = (n) =>
  `<sl-button>Button ${n}</sl-button><sl-checkbox>Option ${n}</sl-checkbox>` +
  `<sl-input aria-label="Name" value="Text ${n}"></sl-input>`;
