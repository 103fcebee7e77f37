'use strict';

const fs = require('fs');
const os = require('os');
const { join } = require('path');

run(fs);
