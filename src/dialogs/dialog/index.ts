import { define } from '../../core/define.js';
import { AquaDialog } from './dialog.js';

export { AquaDialog };

define('aqua-dialog', AquaDialog);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-dialog': AquaDialog;
  }
}
