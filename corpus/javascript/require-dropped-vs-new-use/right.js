const fs = require('fs');
const os = require('os');

function a() {
  return os.EOL;
}

function b() {
  return os.cpus(fs);
}
