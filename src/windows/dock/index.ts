import { define } from '../../core/define.js';
import { AquaDock } from './dock.js';

export * from '../dock-item/index.js';
export { AquaDock };

define('aqua-dock', AquaDock);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-dock': AquaDock;
  }
}
