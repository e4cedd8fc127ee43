import { define } from '../../core/define.js';
import { AquaTabs } from './tabs.js';

export * from '../tab/index.js';
export { AquaTabs };

define('aqua-tabs', AquaTabs);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-tabs': AquaTabs;
  }
}
