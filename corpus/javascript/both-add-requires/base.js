'use strict';

const fs = require('fs');

run(fs);
