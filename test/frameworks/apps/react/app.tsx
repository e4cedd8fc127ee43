// This folder is copied into react18 and react19, each of which has its own `elements`.
import {
  AquaBevelButton,
  AquaBevelGroup,
  AquaButton,
  AquaCheckbox,
  AquaClock,
  AquaColorWell,
  AquaComboBox,
  AquaDialog,
  AquaList,
  AquaMenu,
  AquaMenuBar,
  AquaMenuItem,
  AquaOption,
  AquaPopupButton,
  AquaRadio,
  AquaRadioGroup,
  AquaShortcutField,
  AquaSlider,
  AquaStepper,
  AquaTab,
  AquaTable,
  AquaTabs,
  AquaTextArea,
  AquaTextField,
  onClose,
  onSelect,
} from './elements';
import { type Planet, columns, fruits, morePlanets, otherFruits, planets, preset } from '../shared/settings';
import { useSettings } from './use-settings';

export function App() {
  const [state, set] = useSettings();
  const options = (state.changed ? otherFruits : fruits).map((fruit) => <AquaOption key={fruit}>{fruit}</AquaOption>);
  return (
    <main>
      <AquaMenuBar {...onSelect((event) => set({ command: event.detail.value }))}>
        <AquaMenu label="File">
          <AquaMenuItem value="print">Print</AquaMenuItem>
        </AquaMenu>
      </AquaMenuBar>
      <AquaTextField
        id="name"
        label="Name"
        value={state.name}
        disabled={state.locked}
        hidden={false}
        onInput={(event) => set({ name: event.currentTarget.value })}
      />
      <AquaTextArea
        id="notes"
        label="Notes"
        value={state.notes}
        readOnly={state.locked}
        onInput={(event) => set({ notes: event.currentTarget.value })}
      />
      <AquaComboBox
        id="city"
        label="City"
        value={state.city}
        onInput={(event) => set({ city: event.currentTarget.value })}
      />
      <AquaCheckbox
        id="agree"
        label="Agree"
        checked={state.agree}
        onChange={(event) => set({ agree: event.currentTarget.checked })}
      />
      <AquaBevelButton
        id="bold"
        behavior="toggle"
        checked={state.bold}
        onInput={(event) => set({ bold: event.currentTarget.checked })}
      >
        Bold
      </AquaBevelButton>
      <AquaRadioGroup
        id="paper"
        label="Paper"
        value={state.paper}
        onInput={(event) => set({ paper: event.currentTarget.value })}
      >
        <AquaRadio value="a4">A4</AquaRadio>
        <AquaRadio value="letter">Letter</AquaRadio>
      </AquaRadioGroup>
      <AquaBevelGroup
        id="align"
        label="Align"
        value={state.align}
        onInput={(event) => set({ align: event.currentTarget.value })}
      >
        <AquaBevelButton value="left">Left</AquaBevelButton>
        <AquaBevelButton value="right">Right</AquaBevelButton>
      </AquaBevelGroup>
      <AquaPopupButton
        id="fruit"
        label="Fruit"
        value={state.fruit}
        onInput={(event) => set({ fruit: event.currentTarget.value })}
      >
        {options}
      </AquaPopupButton>
      <AquaList
        id="snack"
        label="Snack"
        rows={3}
        value={state.snack}
        onInput={(event) => set({ snack: event.currentTarget.value })}
      >
        {options}
      </AquaList>
      <AquaSlider
        id="volume"
        label="Volume"
        max={10}
        value={state.volume}
        onInput={(event) => set({ volume: event.currentTarget.valueAsNumber })}
      />
      <AquaStepper
        id="copies"
        label="Copies"
        value={state.copies}
        onInput={(event) => set({ copies: event.currentTarget.valueAsNumber })}
      />
      <AquaClock id="day" label="Day" value={state.day} onInput={(event) => set({ day: event.currentTarget.value })} />
      <AquaShortcutField
        id="shortcut"
        label="Shortcut"
        value={state.shortcut}
        onInput={(event) => set({ shortcut: event.currentTarget.value })}
      />
      <AquaColorWell
        id="colour"
        label="Colour"
        value={state.colour}
        onInput={(event) => set({ colour: event.currentTarget.value })}
      />
      <AquaTabs id="pane" value={state.pane} onInput={(event) => set({ pane: event.currentTarget.value })}>
        <AquaTab value="one" label="One" />
        <AquaTab value="two" label="Two" />
      </AquaTabs>
      <AquaTable
        id="chosen"
        label="Planets"
        columns={columns}
        items={state.changed ? morePlanets : planets}
        selectedItems={state.chosen}
        onInput={(event) => set({ chosen: event.currentTarget.selectedItems as Planet[] })}
      />
      <AquaButton className="wide" onClick={() => set(preset)}>
        Preset
      </AquaButton>
      <AquaButton onClick={() => set({ locked: !state.locked })}>Lock</AquaButton>
      <AquaButton onClick={() => set({ changed: true })}>Change</AquaButton>
      <AquaButton onClick={() => set({ asking: true })}>Ask</AquaButton>
      <AquaDialog
        label="Question"
        open={state.asking}
        {...onClose((event) => set({ asking: false, answer: event.detail.value }))}
      >
        <AquaButton onClick={() => set({ asking: false })}>Withdraw</AquaButton>
        <AquaButton slot="buttons" value="no" cancel>
          No
        </AquaButton>
        <AquaButton slot="buttons" value="yes" default>
          Yes
        </AquaButton>
      </AquaDialog>
      <output>{JSON.stringify(state)}</output>
    </main>
  );
}
