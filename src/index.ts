export { version } from './core/version.js';
export { addTranslation } from './core/translate.js';
export { setModKey } from './behaviors/shortcuts.js';
export * from './layout/separator/index.js';
export * from './menus/menu-bar/index.js';
export * from './controls/button/index.js';
export * from './controls/tabs/index.js';
export * from './dialogs/sheet/index.js';
export * from './windows/window/index.js';
