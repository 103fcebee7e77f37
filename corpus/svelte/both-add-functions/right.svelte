<script>
  let n = 0;

  function reset() {
    n = 0;
  }
</script>

<button>{n}</button>
