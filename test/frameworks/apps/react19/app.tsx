import 'aqua-elements';
import 'aqua-elements/types/react';
import { type Planet, columns, fruits, morePlanets, otherFruits, planets, preset } from '../shared/settings';
import { useSettings } from '../shared/use-settings';

export function App() {
  const [state, set] = useSettings();
  const options = (state.changed ? otherFruits : fruits).map((fruit) => <aqua-option key={fruit}>{fruit}</aqua-option>);
  return (
    <main>
      <aqua-menu-bar onaqua-select={(event) => set({ command: event.detail.value })}>
        <aqua-menu label="File">
          <aqua-menu-item value="print">Print</aqua-menu-item>
        </aqua-menu>
      </aqua-menu-bar>
      <aqua-text-field
        id="name"
        label="Name"
        value={state.name}
        disabled={state.locked}
        hidden={false}
        onInput={(event) => set({ name: event.currentTarget.value })}
      />
      <aqua-text-area
        id="notes"
        label="Notes"
        value={state.notes}
        readOnly={state.locked}
        onInput={(event) => set({ notes: event.currentTarget.value })}
      />
      <aqua-combo-box
        id="city"
        label="City"
        value={state.city}
        onInput={(event) => set({ city: event.currentTarget.value })}
      />
      <aqua-checkbox
        id="agree"
        label="Agree"
        checked={state.agree}
        onChange={(event) => set({ agree: event.currentTarget.checked })}
      />
      <aqua-bevel-button
        id="bold"
        behavior="toggle"
        checked={state.bold}
        onInput={(event) => set({ bold: event.currentTarget.checked })}
      >
        Bold
      </aqua-bevel-button>
      <aqua-radio-group
        id="paper"
        label="Paper"
        value={state.paper}
        onInput={(event) => set({ paper: event.currentTarget.value })}
      >
        <aqua-radio value="a4">A4</aqua-radio>
        <aqua-radio value="letter">Letter</aqua-radio>
      </aqua-radio-group>
      <aqua-bevel-group
        id="align"
        label="Align"
        value={state.align}
        onInput={(event) => set({ align: event.currentTarget.value })}
      >
        <aqua-bevel-button value="left">Left</aqua-bevel-button>
        <aqua-bevel-button value="right">Right</aqua-bevel-button>
      </aqua-bevel-group>
      <aqua-popup-button
        id="fruit"
        label="Fruit"
        value={state.fruit}
        onInput={(event) => set({ fruit: event.currentTarget.value })}
      >
        {options}
      </aqua-popup-button>
      <aqua-list
        id="snack"
        label="Snack"
        rows={3}
        value={state.snack}
        onInput={(event) => set({ snack: event.currentTarget.value })}
      >
        {options}
      </aqua-list>
      <aqua-slider
        id="volume"
        label="Volume"
        max={10}
        value={state.volume}
        onInput={(event) => set({ volume: event.currentTarget.valueAsNumber })}
      />
      <aqua-stepper
        id="copies"
        label="Copies"
        value={state.copies}
        onInput={(event) => set({ copies: event.currentTarget.valueAsNumber })}
      />
      <aqua-clock id="day" label="Day" value={state.day} onInput={(event) => set({ day: event.currentTarget.value })} />
      <aqua-shortcut-field
        id="shortcut"
        label="Shortcut"
        value={state.shortcut}
        onInput={(event) => set({ shortcut: event.currentTarget.value })}
      />
      <aqua-color-well
        id="colour"
        label="Colour"
        value={state.colour}
        onInput={(event) => set({ colour: event.currentTarget.value })}
      />
      <aqua-tabs id="pane" value={state.pane} onInput={(event) => set({ pane: event.currentTarget.value })}>
        <aqua-tab value="one" label="One" />
        <aqua-tab value="two" label="Two" />
      </aqua-tabs>
      <aqua-table
        id="chosen"
        label="Planets"
        columns={columns}
        items={state.changed ? morePlanets : planets}
        selectedItems={state.chosen}
        onInput={(event) => set({ chosen: event.currentTarget.selectedItems as Planet[] })}
      />
      <aqua-button className="wide" onClick={() => set(preset)}>
        Preset
      </aqua-button>
      <aqua-button onClick={() => set({ locked: !state.locked })}>Lock</aqua-button>
      <aqua-button onClick={() => set({ changed: true })}>Change</aqua-button>
      <aqua-button onClick={() => set({ asking: true })}>Ask</aqua-button>
      <aqua-dialog
        label="Question"
        open={state.asking}
        onaqua-close={(event) => set({ asking: false, answer: event.detail.value })}
      >
        <aqua-button onClick={() => set({ asking: false })}>Withdraw</aqua-button>
        <aqua-button slot="buttons" value="no" cancel>
          No
        </aqua-button>
        <aqua-button slot="buttons" value="yes" default>
          Yes
        </aqua-button>
      </aqua-dialog>
      <output>{JSON.stringify(state)}</output>
    </main>
  );
}
