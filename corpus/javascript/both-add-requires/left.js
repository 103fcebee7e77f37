'use strict';

const fs = require('fs');
const os = require('os');

run(fs);
