<script>
  let n = 0;

  function up() {
    n++;
  }

  function reset() {
    n = 0;
  }
</script>

<button>{n}</button>
