<template>
  <p>{{ a }}</p>
</template>

<script setup lang="ts">
import { ref, watch } from 'vue';

const a = ref(1);
</script>
