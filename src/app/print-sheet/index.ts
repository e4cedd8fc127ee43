import { define } from '../../core/define.js';
import '../../controls/button/index.js';
import '../../controls/popup-button/index.js';
import '../../controls/radio-group/index.js';
import '../../controls/text-field/index.js';
import '../../dialogs/alert/index.js';
import '../../layout/form-grid/index.js';
import { AquaPrintSheet } from './print-sheet.js';

export { type PageSetup, type PrintOptions, type Printable, printContent } from './printing.js';
export type { PrintJob } from './print-sheet.js';
export { AquaPrintSheet };

define('aqua-print-sheet', AquaPrintSheet);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-print-sheet': AquaPrintSheet;
  }
}
