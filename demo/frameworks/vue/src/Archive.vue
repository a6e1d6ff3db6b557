<script setup lang="ts">
import { ListStore } from 'cell-elements/core';
import { ref } from 'vue';

const rows = Array.from({ length: 100_000 }, (_, index) => ({ title: `Old task ${index + 1}` }));
// Vue leaves a model unwrapped, so its rows cost nothing here. The view follows the model's own signals.
const archive = ref(ListStore.from(rows));
</script>

<template>
  <h2>Archive</h2>
  <p><button id="archive-one" @click="archive.prepend({ title: 'Just archived' })">Archive a task</button></p>
  <cell-tree-view id="archive" :model="archive" :headers-visible="false" fixed-height-mode aria-label="Archive">
    <cell-column><cell-renderer-text map-text="title" /></cell-column>
  </cell-tree-view>
</template>
