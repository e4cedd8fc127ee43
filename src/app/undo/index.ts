export { trackText } from './track-text.js';
export { UndoManager, type UndoStep } from './undo-manager.js';
