import { define } from '../../core/define.js';
import { AquaComboBox } from './combo-box.js';

export * from '../option/index.js';
export { AquaComboBox };

define('aqua-combo-box', AquaComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-combo-box': AquaComboBox;
  }
}
