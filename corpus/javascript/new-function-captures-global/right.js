const a = 1;

function load(url) {
  return fetch(url);
}
