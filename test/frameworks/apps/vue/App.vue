<script setup lang="ts">
import 'aqua-elements';
import 'aqua-elements/types/vue';
import { computed, onMounted, shallowReactive } from 'vue';
import { type Planet, columns, fruits, initial, morePlanets, otherFruits, planets, preset } from '../shared/settings';

const state = shallowReactive({ ...initial, locked: false, changed: false, asking: false, answer: '', command: '' });
const options = computed(() => (state.changed ? otherFruits : fruits));
onMounted(() => (document.body.dataset.ready = ''));
</script>

<template>
  <main>
    <aqua-menu-bar @aqua-select="state.command = $event.detail.value">
      <aqua-menu label="File"><aqua-menu-item value="print">Print</aqua-menu-item></aqua-menu>
    </aqua-menu-bar>
    <aqua-text-field id="name" v-model="state.name" label="Name" :disabled="state.locked" :hidden="false" />
    <aqua-text-area id="notes" v-model="state.notes" label="Notes" :readOnly="state.locked" />
    <aqua-combo-box id="city" v-model="state.city" label="City" />
    <aqua-checkbox id="agree" v-model="state.agree" type="checkbox" label="Agree" />
    <aqua-bevel-button id="bold" v-model="state.bold" type="checkbox" behavior="toggle">Bold</aqua-bevel-button>
    <aqua-radio-group id="paper" v-model="state.paper" label="Paper">
      <aqua-radio value="a4">A4</aqua-radio>
      <aqua-radio value="letter">Letter</aqua-radio>
    </aqua-radio-group>
    <aqua-bevel-group id="align" v-model="state.align" label="Align">
      <aqua-bevel-button value="left">Left</aqua-bevel-button>
      <aqua-bevel-button value="right">Right</aqua-bevel-button>
    </aqua-bevel-group>
    <aqua-popup-button id="fruit" v-model="state.fruit" label="Fruit">
      <aqua-option v-for="fruit in options" :key="fruit">{{ fruit }}</aqua-option>
    </aqua-popup-button>
    <aqua-list id="snack" v-model="state.snack" label="Snack" rows="3">
      <aqua-option v-for="fruit in options" :key="fruit">{{ fruit }}</aqua-option>
    </aqua-list>
    <aqua-slider id="volume" v-model.number="state.volume" label="Volume" max="10" />
    <aqua-stepper id="copies" v-model.number="state.copies" label="Copies" />
    <aqua-clock id="day" v-model="state.day" label="Day" />
    <aqua-shortcut-field id="shortcut" v-model="state.shortcut" label="Shortcut" />
    <aqua-color-well id="colour" v-model="state.colour" label="Colour" />
    <aqua-tabs id="pane" v-model="state.pane">
      <aqua-tab value="one" label="One" />
      <aqua-tab value="two" label="Two" />
    </aqua-tabs>
    <aqua-table
      id="chosen"
      label="Planets"
      :columns="columns"
      :items="state.changed ? morePlanets : planets"
      :selectedItems="state.chosen"
      @input="state.chosen = $event.currentTarget.selectedItems as Planet[]"
    />
    <aqua-button class="wide" @click="Object.assign(state, preset)">Preset</aqua-button>
    <aqua-button @click="state.locked = !state.locked">Lock</aqua-button>
    <aqua-button @click="state.changed = true">Change</aqua-button>
    <aqua-button @click="state.asking = true">Ask</aqua-button>
    <aqua-dialog
      label="Question"
      :open="state.asking"
      @aqua-close="Object.assign(state, { asking: false, answer: $event.detail.value })"
    >
      <aqua-button @click="state.asking = false">Withdraw</aqua-button>
      <aqua-button slot="buttons" value="no" cancel>No</aqua-button>
      <aqua-button slot="buttons" value="yes" default>Yes</aqua-button>
    </aqua-dialog>
    <output>{{ JSON.stringify(state) }}</output>
  </main>
</template>
