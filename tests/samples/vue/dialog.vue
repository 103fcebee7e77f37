<script lang="ts">
export const SIZES = ["small", "large"] as const;
</script>

<script setup lang="tsx">
const props = defineProps<{ title: string }>();
const Title = () => <h2>{props.title}</h2>;
</script>

<!-- <script>This one is only a comment.</script> -->
<template>
  <dialog open><Title /><slot /></dialog>
</template>
