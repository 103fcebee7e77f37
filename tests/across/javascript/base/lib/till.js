const text = require('./text')

// more
