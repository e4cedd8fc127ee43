export const row = (n) =>
  `<button>Button ${n}</button><label><input type="checkbox">Option ${n}</label>` +
  `<input aria-label="Name" value="Text ${n}">`;
