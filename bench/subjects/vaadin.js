import '@vaadin/grid';

export function table(stage, columns, items) {
  const grid = document.createElement('vaadin-grid');
  for (const { key, label } of columns) {
    grid.append(Object.assign(document.createElement('vaadin-grid-column'), { path: key, header: label }));
  }
  grid.items = items;
  grid.style.height = '600px';
  stage.append(grid);
  return { root: grid, scroller: () => grid.shadowRoot.querySelector('#table') };
}
