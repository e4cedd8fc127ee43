// The application in ../react, with the components.
import type { AquaDialogProps, AquaMenuBarProps } from 'aqua-elements/react';

export * from 'aqua-elements/react';

export const onSelect = (onAquaSelect: AquaMenuBarProps['onAquaSelect']) => ({ onAquaSelect });
export const onClose = (onAquaClose: AquaDialogProps['onAquaClose']) => ({ onAquaClose });
