import { type TemplateResult, html } from 'lit';
import { repeatWhilePressed } from '../../behaviors/pointer/repeat.js';

interface Stepping {
  step(direction: 1 | -1): void;
  /** The press has ended. */
  done?(): void;
  readonly off: boolean;
}

/** The two arrows of a stepper or a clock. Assistive technology steps the value itself, so they have no role. */
export function littleArrows(stepping: Stepping): TemplateResult {
  const pressFor = (direction: 1 | -1) => (press: PointerEvent) => {
    press.preventDefault();
    if (!stepping.off) repeatWhilePressed(press, () => stepping.step(direction), stepping.done);
  };
  return html`
    <span class="arrows ${stepping.off ? 'off' : ''}" part="arrows">
      <span part="up" @pointerdown=${pressFor(1)}></span>
      <span part="down" @pointerdown=${pressFor(-1)}></span>
    </span>
  `;
}
