import 'aqua-elements/types/solid';

export const uses = [
  <aqua-slider
    class="wide"
    max={10}
    prop:tickLabels="Slow,Fast"
    on:input={(event) => event.currentTarget.valueAsNumber}
  />,
  <aqua-dialog bool:open={true} on:aqua-close={(event) => event.detail.value.length}>
    Text
  </aqua-dialog>,
  // @ts-expect-error: not one of its values
  <aqua-tabs side="middle" />,
  // @ts-expect-error: not in this event's detail
  <aqua-dialog on:aqua-close={(event) => event.detail.answer} />,
];
