a = b;

[c, d] = [d, c];
run();
