all.forEach(function (x) { save(x, 1); });
