export { type DragSourceOptions, dragSource } from './drag-source.js';
export { type Dragged, type Drop, type DropTargetOptions, dropTarget } from './drop-target.js';
