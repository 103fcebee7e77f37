exports.shout = function (text) { return text.toUpperCase() + '!' }

exports.pad = function (text) { return ' ' + text }
