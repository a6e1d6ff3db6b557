<script setup lang="ts">
import { ref } from 'vue';
import { COLUMNS, PEOPLE, TASKS, lacksText, selectedIds, summarize, tasksOf, withNewTask } from '../../shared/tasks';
import Archive from './Archive.vue';
import Notes from './Notes.vue';
import Watchers from './Watchers.vue';

const tasks = ref(TASKS);
const columns = ref(COLUMNS);
const showsDone = ref(true);
const owner = ref('grace');
const selected = ref<unknown[]>([]);
</script>

<template>
  <p>
    <cell-combo-box id="owner" v-model="owner" :rows="PEOPLE" id-column="id" aria-label="Owner">
      <cell-renderer-text map-text="name" />
    </cell-combo-box>
    <button id="add" @click="tasks = withNewTask(tasks, owner)">Add a task for {{ owner }}</button>
    <button id="me" @click="owner = 'ada'">Choose Ada</button>
    <button id="swap" @click="columns = [...columns].reverse()">Swap columns</button>
    <label><input id="shows-done" v-model="showsDone" type="checkbox" /> Check boxes</label>
  </p>

  <cell-tree-view
    id="tasks"
    :rows="tasks"
    row-key="id"
    selection-mode="multiple"
    :searchEqualFunc="lacksText"
    aria-label="Tasks"
    @rows-changed="tasks = tasksOf($event)"
    @selection-changed="selected = selectedIds($event.currentTarget)"
  >
    <cell-column v-for="{ field, title } in columns" :key="field" :title="title" expand>
      <cell-renderer-toggle v-if="showsDone && field === 'title'" map-active="done" />
      <cell-renderer-text :map-text="field" editable expand />
    </cell-column>
  </cell-tree-view>

  <p id="selected">Selected: {{ selected.join(', ') }}</p>
  <p id="summary">{{ summarize(tasks) }}</p>

  <Watchers />
  <Archive />
  <Notes />
</template>
