<script setup lang="ts">
import { inject, ref } from 'vue';

defineProps<{ name: unknown }>();
const unit = inject<string>('unit');
const count = ref(0);
</script>

<template>
  <button @click="count++">{{ count }} {{ unit }} of {{ name }}</button>
</template>
