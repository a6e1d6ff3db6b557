<script setup lang="ts">
import type { RowSlot } from 'cell-elements';
import 'cell-elements/renderer-template';
import { provide, shallowRef } from 'vue';
import { PARTS } from '../../shared/notes';
import Counter from './Counter.vue';

provide('unit', 'kg');
const slots = shallowRef<readonly RowSlot[]>([]);
</script>

<template>
  <cell-tree-view id="parts" :rows="PARTS" row-key="id" aria-label="Parts" @slots-changed="slots = $event.detail.slots">
    <cell-column title="Order"><cell-renderer-template slot-name="order" /></cell-column>
    <div v-for="{ slot, row } in slots" :key="slot" :slot="slot"><Counter :name="row.name" /></div>
  </cell-tree-view>
</template>
