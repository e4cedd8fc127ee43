import { define } from '../../core/define.js';
import { AquaDesktop } from './desktop.js';

export * from '../window/index.js';
export type { Box } from '../../core/geometry.js';
export { AquaDesktop };

define('aqua-desktop', AquaDesktop);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-desktop': AquaDesktop;
  }
}
