import { define } from '../../core/define.js';
import { AquaFormGrid } from './form-grid.js';

export { AquaFormGrid };

define('aqua-form-grid', AquaFormGrid);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-form-grid': AquaFormGrid;
  }
}
