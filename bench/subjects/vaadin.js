import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';

export function table(stage, columns, items, sortKey) {
  const grid = document.createElement('vaadin-grid');
  for (const { key, label } of columns) {
    const column = document.createElement(key === sortKey ? 'vaadin-grid-sort-column' : 'vaadin-grid-column');
    grid.append(Object.assign(column, { path: key, header: label }, key === sortKey && { direction: 'asc' }));
  }
  grid.items = items;
  grid.style.height = '600px';
  stage.append(grid);
  return { root: grid, scroller: () => grid.shadowRoot.querySelector('#table'), setItems: (next) => (grid.items = next) };
}
