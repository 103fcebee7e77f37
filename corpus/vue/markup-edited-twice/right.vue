<template>
  <p>{{ a }}!</p>
</template>

<script setup lang="ts">
import { ref } from 'vue';

const a = ref(1);
</script>
