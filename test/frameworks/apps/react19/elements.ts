// The application in ../react, with plain tags.
import 'aqua-elements/types/react';
import type { JSX } from 'react';

export * from '../shared/tags';

type Tags = JSX.IntrinsicElements;
export const onSelect = (listener: Tags['aqua-menu-bar']['onaqua-select']) => ({ 'onaqua-select': listener });
export const onClose = (listener: Tags['aqua-dialog']['onaqua-close']) => ({ 'onaqua-close': listener });
