<script setup lang="ts">
import 'aqua-elements/types/vue';
</script>

<template>
  <!-- @vue-expect-error not one of its values -->
  <aqua-tabs side="middle" />
  <!-- @vue-expect-error not an array -->
  <aqua-table :items="3" />
  <!-- @vue-expect-error not in this event's detail -->
  <aqua-dialog @aqua-close="(event) => event.detail.answer" />
</template>
