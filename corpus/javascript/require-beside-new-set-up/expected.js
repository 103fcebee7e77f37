const fs = require("fs");
<<<<<<< left
const db = require("./db");
=======
require("dotenv").config();
>>>>>>> right

module.exports = fs;
