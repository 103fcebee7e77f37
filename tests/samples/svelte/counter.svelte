<script module></script>
<script>
  let count = $state(0);
</script>

<button onclick={() => count++}>{count}</button>
