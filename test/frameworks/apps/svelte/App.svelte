<script lang="ts">
  import 'aqua-elements';
  import 'aqua-elements/types/svelte';
  import { onMount } from 'svelte';
  import { type Planet, columns, fruits, initial, morePlanets, otherFruits, planets, preset } from '../shared/settings';

  // Raw, so that the table's items and its selection are the same objects, not proxies of them.
  let app = $state.raw({ ...initial, locked: false, changed: false, asking: false, answer: '', command: '' });
  const set = (change: Partial<typeof app>) => (app = { ...app, ...change });
  const options = $derived(app.changed ? otherFruits : fruits);
  onMount(() => void (document.body.dataset.ready = ''));
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<main>
  <aqua-menu-bar onaqua-select={(event) => set({ command: event.detail.value })}>
    <aqua-menu label="File"><aqua-menu-item value="print">Print</aqua-menu-item></aqua-menu>
  </aqua-menu-bar>
  <aqua-text-field id="name" label="Name" value={app.name} disabled={app.locked} hidden={false}
    oninput={(event) => set({ name: event.currentTarget.value })}></aqua-text-field>
  <aqua-text-area id="notes" label="Notes" value={app.notes} readOnly={app.locked}
    oninput={(event) => set({ notes: event.currentTarget.value })}></aqua-text-area>
  <aqua-combo-box id="city" label="City" value={app.city}
    oninput={(event) => set({ city: event.currentTarget.value })}></aqua-combo-box>
  <aqua-checkbox id="agree" label="Agree" checked={app.agree}
    onchange={(event) => set({ agree: event.currentTarget.checked })}></aqua-checkbox>
  <aqua-bevel-button id="bold" behavior="toggle" checked={app.bold}
    oninput={(event) => set({ bold: event.currentTarget.checked })}>Bold</aqua-bevel-button>
  <aqua-radio-group id="paper" label="Paper" value={app.paper}
    oninput={(event) => set({ paper: event.currentTarget.value })}>
    <aqua-radio value="a4">A4</aqua-radio>
    <aqua-radio value="letter">Letter</aqua-radio>
  </aqua-radio-group>
  <aqua-bevel-group id="align" label="Align" value={app.align}
    oninput={(event) => set({ align: event.currentTarget.value })}>
    <aqua-bevel-button value="left">Left</aqua-bevel-button>
    <aqua-bevel-button value="right">Right</aqua-bevel-button>
  </aqua-bevel-group>
  <aqua-popup-button id="fruit" label="Fruit" value={app.fruit}
    oninput={(event) => set({ fruit: event.currentTarget.value })}>
    {#each options as fruit (fruit)}<aqua-option>{fruit}</aqua-option>{/each}
  </aqua-popup-button>
  <aqua-list id="snack" label="Snack" rows="3" value={app.snack}
    oninput={(event) => set({ snack: event.currentTarget.value })}>
    {#each options as fruit (fruit)}<aqua-option>{fruit}</aqua-option>{/each}
  </aqua-list>
  <aqua-slider id="volume" label="Volume" max="10" value={app.volume}
    oninput={(event) => set({ volume: event.currentTarget.valueAsNumber })}></aqua-slider>
  <aqua-stepper id="copies" label="Copies" value={app.copies}
    oninput={(event) => set({ copies: event.currentTarget.valueAsNumber })}></aqua-stepper>
  <aqua-clock id="day" label="Day" value={app.day}
    oninput={(event) => set({ day: event.currentTarget.value })}></aqua-clock>
  <aqua-shortcut-field id="shortcut" label="Shortcut" value={app.shortcut}
    oninput={(event) => set({ shortcut: event.currentTarget.value })}></aqua-shortcut-field>
  <aqua-color-well id="colour" label="Colour" value={app.colour}
    oninput={(event) => set({ colour: event.currentTarget.value })}></aqua-color-well>
  <aqua-tabs id="pane" value={app.pane} oninput={(event) => set({ pane: event.currentTarget.value })}>
    <aqua-tab value="one" label="One"></aqua-tab>
    <aqua-tab value="two" label="Two"></aqua-tab>
  </aqua-tabs>
  <aqua-table id="chosen" label="Planets" {columns} items={app.changed ? morePlanets : planets}
    selectedItems={app.chosen}
    oninput={(event) => set({ chosen: event.currentTarget.selectedItems as Planet[] })}></aqua-table>
  <aqua-button class="wide" onclick={() => set(preset)}>Preset</aqua-button>
  <aqua-button onclick={() => set({ locked: !app.locked })}>Lock</aqua-button>
  <aqua-button onclick={() => set({ changed: true })}>Change</aqua-button>
  <aqua-button onclick={() => set({ asking: true })}>Ask</aqua-button>
  <aqua-dialog label="Question" open={app.asking}
    onaqua-close={(event) => set({ asking: false, answer: event.detail.value })}>
    <aqua-button onclick={() => set({ asking: false })}>Withdraw</aqua-button>
    <aqua-button slot="buttons" value="no" cancel>No</aqua-button>
    <aqua-button slot="buttons" value="yes" default>Yes</aqua-button>
  </aqua-dialog>
  <output>{JSON.stringify(app)}</output>
</main>
