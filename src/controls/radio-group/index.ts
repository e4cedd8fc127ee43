import { define } from '../../core/define.js';
import { AquaRadioGroup } from './radio-group.js';

export * from '../radio/index.js';
export { AquaRadioGroup };

define('aqua-radio-group', AquaRadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-radio-group': AquaRadioGroup;
  }
}
