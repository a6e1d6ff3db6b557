<!-- Not part of the app. The check of the types fails if one of these mistakes gets through. -->
<template>
  <!-- @vue-expect-error -->
  <cell-tree-view selection-mode="many" />
  <!-- @vue-expect-error -->
  <cell-tree-view :rows="3" />
  <!-- @vue-expect-error -->
  <cell-renderer-text map-txet="name" />
  <!-- @vue-expect-error -->
  <cell-renderer-text @edited="$event.detail.missing" />
</template>
