import { define } from '../../core/define.js';
import { AquaGroupBox } from './group-box.js';

export { AquaGroupBox };

define('aqua-group-box', AquaGroupBox);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-group-box': AquaGroupBox;
  }
}
