import { define } from '../../core/define.js';
import '../../menus/context-menu/index.js';
import '../../controls/button/index.js';
import '../../controls/popup-button/index.js';
import { ToolbarCustomizer } from './toolbar-customizer.js';
import { AquaToolbar } from './toolbar.js';

export * from '../toolbar-item/index.js';
export { AquaToolbar };

define('aqua-toolbar-customizer', ToolbarCustomizer);
define('aqua-toolbar', AquaToolbar);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-toolbar': AquaToolbar;
  }
}
