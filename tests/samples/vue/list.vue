<!-- <script> is only named here. -->
<script lang="ts">
export default { name: "List" };
</script>

<script setup generic="T extends Array<string>" lang="ts">
defineProps<{ items: T }>();
</script>

<template>
  <li v-for="item in items">{{ item }}</li>
</template>
