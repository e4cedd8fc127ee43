// The page loads dist/aqua.min.js, as users get it.
export const row = (n) =>
  `<aqua-button>Button ${n}</aqua-button><aqua-checkbox>Option ${n}</aqua-checkbox>` +
  `<aqua-text-field aria-label="Name" value="Text ${n}"></aqua-text-field>`;

export function table(stage, columns, items) {
  const view = Object.assign(document.createElement('aqua-table'), { label: 'Files', columns, items });
  view.style.height = '600px';
  stage.append(view);
  return { root: view.shadowRoot, scroller: () => view.shadowRoot.querySelector('.scroller') };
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
