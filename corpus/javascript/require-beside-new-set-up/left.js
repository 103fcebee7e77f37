const fs = require("fs");
const db = require("./db");

module.exports = fs;
