import 'aqua-elements/types/preact';

export const uses = [
  <aqua-slider class="wide" max={10} tickLabels="Slow,Fast" onInput={(event) => event.currentTarget.valueAsNumber} />,
  <aqua-dialog key="a" open onaqua-close={(event) => event.detail.value.length}>
    Text
  </aqua-dialog>,
  // @ts-expect-error: not one of its values
  <aqua-tabs side="middle" />,
  // @ts-expect-error: not in this event's detail
  <aqua-dialog onaqua-close={(event) => event.detail.answer} />,
];
