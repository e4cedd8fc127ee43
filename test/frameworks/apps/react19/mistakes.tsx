import 'aqua-elements/types/react';

export const mistakes = [
  // @ts-expect-error: not one of its values
  <aqua-tabs side="middle" />,
  // @ts-expect-error: not a boolean
  <aqua-button disabled="no" />,
  // @ts-expect-error: not an array
  <aqua-table items="none" />,
  // @ts-expect-error: not in this event's detail
  <aqua-dialog onaqua-close={(event) => event.detail.answer} />,
];
