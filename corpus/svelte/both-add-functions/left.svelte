<script>
  let n = 0;

  function up() {
    n++;
  }
</script>

<button>{n}</button>
