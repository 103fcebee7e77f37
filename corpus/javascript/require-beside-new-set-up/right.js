const fs = require("fs");
require("dotenv").config();

module.exports = fs;
