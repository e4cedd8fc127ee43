import { define } from '../../core/define.js';
import { AquaBevelGroup } from './bevel-group.js';

export * from '../bevel-button/index.js';
export { AquaBevelGroup };

define('aqua-bevel-group', AquaBevelGroup);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-bevel-group': AquaBevelGroup;
  }
}
