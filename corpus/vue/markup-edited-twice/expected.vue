<template>
<<<<<<< left
  <p id="a">{{ a }}</p>
=======
  <p>{{ a }}!</p>
>>>>>>> right
</template>

<script setup lang="ts">
import { ref } from 'vue';

const a = ref(1);
</script>
