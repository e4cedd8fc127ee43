import { define } from '../../core/define.js';
import { AquaStepper } from './stepper.js';

export { AquaStepper };

define('aqua-stepper', AquaStepper);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-stepper': AquaStepper;
  }
}
