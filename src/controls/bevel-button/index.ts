import { define } from '../../core/define.js';
import '../../menus/menu-item/index.js';
import { AquaBevelButton } from './bevel-button.js';

export { AquaBevelButton };

define('aqua-bevel-button', AquaBevelButton);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-bevel-button': AquaBevelButton;
  }
}
