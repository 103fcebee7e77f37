const fs = require('fs');
const os = require('os');

function a() {
  return 1;
}

function b() {
  return os.cpus(fs);
}
