const a = 1;

function fetch(id) {
  return cache[id];
}

function load(url) {
<<<<<<< left -- pleach: left redefined `fetch`, right added a use of it
=======
  return fetch(url);
>>>>>>> right
}
