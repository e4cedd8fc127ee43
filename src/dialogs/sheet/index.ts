import { define } from '../../core/define.js';
import { AquaSheet } from './sheet.js';

export { AquaSheet };

define('aqua-sheet', AquaSheet);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-sheet': AquaSheet;
  }
}
