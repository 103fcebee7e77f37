<script>
  let n = 0;
</script>

<button>{n}</button>
