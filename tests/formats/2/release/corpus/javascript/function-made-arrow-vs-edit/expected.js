all.forEach((x) => { save(x, 2); });
