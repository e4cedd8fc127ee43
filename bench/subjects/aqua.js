// The page loads dist/aqua.min.js, as users get it.
export const row = (n) =>
  `<aqua-button>Button ${n}</aqua-button><aqua-checkbox>Option ${n}</aqua-checkbox>` +
  `<aqua-text-field aria-label="Name" value="Text ${n}"></aqua-text-field>`;

export function table(stage, columns, items, sortKey) {
  const view = Object.assign(document.createElement('aqua-table'), { label: 'Files', columns, items });
  if (sortKey) view.sort = { key: sortKey, direction: 'ascending' };
  view.style.height = '600px';
  stage.append(view);
  return {
    root: view.shadowRoot,
    scroller: () => view.shadowRoot.querySelector('.scroller'),
    setItems: (next) => (view.items = next),
  };
}

export function windowsFromMarkup(stage, windows) {
  const tag = ({ title, html, x, y, width, height }) =>
    `<aqua-window label="${title}" x="${x}" y="${y}" width="${width}" height="${height}"><div>${html}</div></aqua-window>`;
  stage.querySelector('aqua-desktop').innerHTML = windows.map(tag).join('');
}

export function desktop(stage) {
  const desk = stage.appendChild(document.createElement('aqua-desktop'));
  desk.style.height = '100vh';
  return ({ title, text, ...frame }) => {
    const window = Object.assign(document.createElement('aqua-window'), { label: title, ...frame });
    window.append(text);
    desk.append(window);
    return { titleBar: () => window.shadowRoot.querySelector('[part=title-bar]'), close: () => window.remove() };
  };
}
