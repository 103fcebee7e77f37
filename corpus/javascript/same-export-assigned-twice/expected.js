<<<<<<< left -- pleach: both sides added `exports.size`, differently: left has `exports.size = 7;`, right `exports.size = 8;`
exports.size = 7;
=======
exports.size = 8;
>>>>>>> right
exports.a = 1;
exports.b = 2;
exports.c = 3;
