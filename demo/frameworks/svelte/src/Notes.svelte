<script lang="ts">
  import type { RowSlot } from 'cell-elements';
  import 'cell-elements/renderer-template';
  import { setContext } from 'svelte';
  import { PARTS } from '../../shared/notes';
  import Counter from './Counter.svelte';

  setContext('unit', 'kg');
  let slots = $state.raw<readonly RowSlot[]>([]);
</script>

<cell-tree-view id="parts" rows={PARTS} row-key="id" aria-label="Parts" onslots-changed={(event) => (slots = event.detail.slots)}>
  <cell-column title="Order"><cell-renderer-template slot-name="order"></cell-renderer-template></cell-column>
  {#each slots as { slot, row } (slot)}
    <div {...{ slot }}><Counter name={row.name} /></div>
  {/each}
</cell-tree-view>
