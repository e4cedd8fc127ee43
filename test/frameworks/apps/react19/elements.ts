// The application in ../react, with plain tags. JSX checks a constant's props as it would the tag's.
import 'aqua-elements';
import 'aqua-elements/types/react';
import type { JSX } from 'react';

export const AquaBevelButton = 'aqua-bevel-button';
export const AquaBevelGroup = 'aqua-bevel-group';
export const AquaButton = 'aqua-button';
export const AquaCheckbox = 'aqua-checkbox';
export const AquaClock = 'aqua-clock';
export const AquaColorWell = 'aqua-color-well';
export const AquaComboBox = 'aqua-combo-box';
export const AquaDialog = 'aqua-dialog';
export const AquaList = 'aqua-list';
export const AquaMenu = 'aqua-menu';
export const AquaMenuBar = 'aqua-menu-bar';
export const AquaMenuItem = 'aqua-menu-item';
export const AquaOption = 'aqua-option';
export const AquaPopupButton = 'aqua-popup-button';
export const AquaRadio = 'aqua-radio';
export const AquaRadioGroup = 'aqua-radio-group';
export const AquaShortcutField = 'aqua-shortcut-field';
export const AquaSlider = 'aqua-slider';
export const AquaStepper = 'aqua-stepper';
export const AquaTab = 'aqua-tab';
export const AquaTable = 'aqua-table';
export const AquaTabs = 'aqua-tabs';
export const AquaTextArea = 'aqua-text-area';
export const AquaTextField = 'aqua-text-field';

type Tags = JSX.IntrinsicElements;
export const onSelect = (listener: Tags['aqua-menu-bar']['onaqua-select']) => ({ 'onaqua-select': listener });
export const onClose = (listener: Tags['aqua-dialog']['onaqua-close']) => ({ 'onaqua-close': listener });
