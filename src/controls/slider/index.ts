import { define } from '../../core/define.js';
import { AquaSlider } from './slider.js';

export { AquaSlider };

define('aqua-slider', AquaSlider);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-slider': AquaSlider;
  }
}
