<template>
  <p>{{ a }}</p>
</template>

<script setup lang="ts">
import { ref } from 'vue';

const a = ref(2);
</script>
