import { define } from '../../core/define.js';
import '../../controls/text-area/index.js';
import '../../windows/desktop/index.js';
import '../../windows/dock/index.js';
import '../../menus/menu-bar/index.js';
import '../about/index.js';
import '../file-dialog/index.js';
import '../print-sheet/index.js';
import { AquaApp } from './app.js';

export * from '../commands/index.js';
export type { Service } from './services.js';
export { AquaDocument } from '../documents/document.js';
export type { DocumentContent, DocumentType } from '../documents/document-type.js';
export { AquaApp };

define('aqua-app', AquaApp);

declare global {
  interface HTMLElementTagNameMap {
    'aqua-app': AquaApp;
  }
}
