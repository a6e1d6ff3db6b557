<script lang="ts">
  import { COLUMNS, PEOPLE, TASKS, lacksText, selectedIds, summarize, tasksOf, withNewTask } from '../../shared/tasks';
  import Watchers from './Watchers.svelte';

  let tasks = $state.raw(TASKS);
  let columns = $state(COLUMNS);
  let showsDone = $state(true);
  let owner = $state('grace');
  let selected = $state<unknown[]>([]);
</script>

<p>
  <cell-combo-box
    id="owner"
    rows={PEOPLE}
    id-column="id"
    value={owner}
    onchange={(event) => (owner = event.currentTarget.value)}
    aria-label="Owner"
  >
    <cell-renderer-text map-text="name"></cell-renderer-text>
  </cell-combo-box>
  <button id="add" onclick={() => (tasks = withNewTask(tasks, owner))}>Add a task for {owner}</button>
  <button id="me" onclick={() => (owner = 'ada')}>Choose Ada</button>
  <button id="swap" onclick={() => columns.reverse()}>Swap columns</button>
  <label><input id="shows-done" type="checkbox" bind:checked={showsDone} /> Check boxes</label>
</p>

<cell-tree-view
  id="tasks"
  rows={tasks}
  row-key="id"
  selection-mode="multiple"
  searchEqualFunc={lacksText}
  aria-label="Tasks"
  onrows-changed={(event) => (tasks = tasksOf(event))}
  onselection-changed={(event) => (selected = selectedIds(event.currentTarget))}
>
  {#each columns as { field, title } (field)}
    <cell-column {title} expand>
      {#if showsDone && field === 'title'}
        <cell-renderer-toggle map-active="done"></cell-renderer-toggle>
      {/if}
      <cell-renderer-text map-text={field} editable expand></cell-renderer-text>
    </cell-column>
  {/each}
</cell-tree-view>

<p id="selected">Selected: {selected.join(', ')}</p>
<p id="summary">{summarize(tasks)}</p>

<Watchers />
