const a = 1;

function fetch(id) {
  return cache[id];
}
