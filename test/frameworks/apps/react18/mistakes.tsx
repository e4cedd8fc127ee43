import { AquaButton, AquaDialog, AquaTable, AquaTabs } from 'aqua-elements/react';

export const mistakes = [
  // @ts-expect-error: not one of its values
  <AquaTabs side="middle" />,
  // @ts-expect-error: not a boolean
  <AquaButton disabled="no" />,
  // @ts-expect-error: not an array
  <AquaTable items="none" />,
  // @ts-expect-error: not in this event's detail
  <AquaDialog onAquaClose={(event) => event.detail.answer} />,
  // @ts-expect-error: not a member of the element
  <AquaDialog ref={(dialog) => void dialog?.selectedItems} />,
];
