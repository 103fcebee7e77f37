all.forEach((x) => { save(x, 1); });
