'use strict';

const fs = require('fs');
const { join } = require('path');

run(fs);
