<template>
  <p>{{ a }}</p>
</template>

<script setup lang="ts">
import { ref } from 'vue';

<<<<<<< left
const a = ref(2);
=======
const a = ref(3);
>>>>>>> right
</script>
