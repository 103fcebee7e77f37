const fs = require('fs');

function a() {
  return 1;
}

function b() {
  return fs;
}
