import { define } from '../../core/define.js';
import { AquaImageWell } from './image-well.js';

export { AquaImageWell };

define('aqua-image-well', AquaImageWell);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-image-well': AquaImageWell;
  }
}
