<script lang="ts">
  import { getContext } from 'svelte';

  const { name }: { name: unknown } = $props();
  const unit = getContext<string>('unit');
  let count = $state(0);
</script>

<button onclick={() => count++}>{count} {unit} of {name}</button>
