<script setup lang="ts">
import 'cell-elements/picker-multiple';
import { ref } from 'vue';
import { PEOPLE } from '../../shared/tasks';

const watchers = ref<unknown[]>(['grace']);
</script>

<template>
  <p>
    <cell-combo-box
      id="watchers"
      multiple
      :rows="PEOPLE"
      id-column="id"
      :values="watchers"
      aria-label="Watchers"
      @change="watchers = $event.currentTarget.values"
    >
      <cell-renderer-text map-text="name" />
    </cell-combo-box>
    <button id="only-ada" @click="watchers = ['ada']">Only Ada</button>
    <span id="watching">Watching: {{ watchers.join(', ') }}</span>
  </p>
</template>
