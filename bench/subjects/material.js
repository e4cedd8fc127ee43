import '@material/web/button/filled-button.js';
import '@material/web/checkbox/checkbox.js';
import '@material/web/textfield/outlined-text-field.js';

export const row = (n) =>
  `<md-filled-button>Button ${n}</md-filled-button><label><md-checkbox></md-checkbox>Option ${n}</label>` +
  `<md-outlined-text-field aria-label="Name" value="Text ${n}"></md-outlined-text-field>`;
