<script lang="ts">
  import 'cell-elements/picker-multiple';
  import { PEOPLE } from '../../shared/tasks';

  let watchers = $state.raw<unknown[]>(['grace']);
</script>

<p>
  <cell-combo-box
    id="watchers"
    multiple
    rows={PEOPLE}
    id-column="id"
    values={watchers}
    onchange={(event) => (watchers = event.currentTarget.values)}
    aria-label="Watchers"
  >
    <cell-renderer-text map-text="name"></cell-renderer-text>
  </cell-combo-box>
  <button id="only-ada" onclick={() => (watchers = ['ada'])}>Only Ada</button>
  <span id="watching">Watching: {watchers.join(', ')}</span>
</p>
