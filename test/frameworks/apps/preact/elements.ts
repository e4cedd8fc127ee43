// The application in ../react, with the same plain tags as in React 19.
import 'aqua-elements/types/preact';
import type { JSX } from 'preact';

export * from '../shared/tags';

type Tags = JSX.IntrinsicElements;
export const onSelect = (listener: Tags['aqua-menu-bar']['onaqua-select']) => ({ 'onaqua-select': listener });
export const onClose = (listener: Tags['aqua-dialog']['onaqua-close']) => ({ 'onaqua-close': listener });
