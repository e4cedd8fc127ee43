import { define } from '../../core/define.js';
import '../../dialogs/ask/index.js';
import '../../data/column-browser/index.js';
import '../../controls/checkbox/index.js';
import '../../controls/disclosure/index.js';
import '../../controls/popup-button/index.js';
import '../../layout/form-grid/index.js';
import '../../icons/icon/index.js';
import { AquaFileDialog } from './file-dialog.js';

export type { FileFormat } from './entries.js';
export { AquaFileDialog };

define('aqua-file-dialog', AquaFileDialog);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-file-dialog': AquaFileDialog;
  }
}
