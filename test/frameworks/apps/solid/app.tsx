import 'aqua-elements';
import 'aqua-elements/types/solid';
import { For, createSignal } from 'solid-js';
import { type Planet, columns, fruits, initial, morePlanets, otherFruits, planets, preset } from '../shared/settings';

const start = { ...initial, locked: false, changed: false, asking: false, answer: '', command: '' };

export function App() {
  const [state, setState] = createSignal(start);
  const set = (change: Partial<typeof start>) => setState((before) => ({ ...before, ...change }));
  const text = (key: keyof typeof start) => (event: { currentTarget: { value: string } }) =>
    set({ [key]: event.currentTarget.value });
  const Options = () => (
    <For each={state().changed ? otherFruits : fruits}>{(fruit) => <aqua-option>{fruit}</aqua-option>}</For>
  );
  return (
    <main>
      <aqua-menu-bar on:aqua-select={(event) => set({ command: event.detail.value })}>
        <aqua-menu label="File">
          <aqua-menu-item value="print">Print</aqua-menu-item>
        </aqua-menu>
      </aqua-menu-bar>
      <aqua-text-field
        id="name"
        label="Name"
        value={state().name}
        disabled={state().locked}
        hidden={false}
        on:input={text('name')}
      />
      <aqua-text-area
        id="notes"
        label="Notes"
        value={state().notes}
        prop:readOnly={state().locked}
        on:input={text('notes')}
      />
      <aqua-combo-box id="city" label="City" value={state().city} on:input={text('city')} />
      <aqua-checkbox
        id="agree"
        label="Agree"
        checked={state().agree}
        on:change={(event) => set({ agree: event.currentTarget.checked })}
      />
      <aqua-bevel-button
        id="bold"
        behavior="toggle"
        checked={state().bold}
        on:input={(event) => set({ bold: event.currentTarget.checked })}
      >
        Bold
      </aqua-bevel-button>
      <aqua-radio-group id="paper" label="Paper" value={state().paper} on:input={text('paper')}>
        <aqua-radio value="a4">A4</aqua-radio>
        <aqua-radio value="letter">Letter</aqua-radio>
      </aqua-radio-group>
      <aqua-bevel-group id="align" label="Align" value={state().align} on:input={text('align')}>
        <aqua-bevel-button value="left">Left</aqua-bevel-button>
        <aqua-bevel-button value="right">Right</aqua-bevel-button>
      </aqua-bevel-group>
      <aqua-popup-button id="fruit" label="Fruit" value={state().fruit} on:input={text('fruit')}>
        <Options />
      </aqua-popup-button>
      <aqua-list id="snack" label="Snack" rows={3} value={state().snack} on:input={text('snack')}>
        <Options />
      </aqua-list>
      <aqua-slider
        id="volume"
        label="Volume"
        max={10}
        value={state().volume}
        on:input={(event) => set({ volume: event.currentTarget.valueAsNumber })}
      />
      <aqua-stepper
        id="copies"
        label="Copies"
        value={state().copies}
        on:input={(event) => set({ copies: event.currentTarget.valueAsNumber })}
      />
      <aqua-clock id="day" label="Day" value={state().day} on:input={text('day')} />
      <aqua-shortcut-field id="shortcut" label="Shortcut" value={state().shortcut} on:input={text('shortcut')} />
      <aqua-color-well id="colour" label="Colour" value={state().colour} on:input={text('colour')} />
      <aqua-tabs id="pane" value={state().pane} on:input={text('pane')}>
        <aqua-tab value="one" label="One" />
        <aqua-tab value="two" label="Two" />
      </aqua-tabs>
      <aqua-table
        id="chosen"
        label="Planets"
        columns={columns}
        items={state().changed ? morePlanets : planets}
        prop:selectedItems={state().chosen}
        on:input={(event) => set({ chosen: event.currentTarget.selectedItems as Planet[] })}
      />
      <aqua-button class="wide" onClick={() => set(preset)}>
        Preset
      </aqua-button>
      <aqua-button onClick={() => set({ locked: !state().locked })}>Lock</aqua-button>
      <aqua-button onClick={() => set({ changed: true })}>Change</aqua-button>
      <aqua-button onClick={() => set({ asking: true })}>Ask</aqua-button>
      <aqua-dialog
        label="Question"
        open={state().asking}
        on:aqua-close={(event) => set({ asking: false, answer: event.detail.value })}
      >
        <aqua-button onClick={() => set({ asking: false })}>Withdraw</aqua-button>
        <aqua-button slot="buttons" value="no" cancel>
          No
        </aqua-button>
        <aqua-button slot="buttons" value="yes" default>
          Yes
        </aqua-button>
      </aqua-dialog>
      <output>{JSON.stringify(state())}</output>
    </main>
  );
}
