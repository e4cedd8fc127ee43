export type { Point } from '../../core/geometry.js';
export { type DragSourceOptions, dragSource } from './drag-source.js';
export { type AquaDropDetail, type Dragged, type Drop, type DropTargetOptions, dropTarget } from './drop-target.js';
