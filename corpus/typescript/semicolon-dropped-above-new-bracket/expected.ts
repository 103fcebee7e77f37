<<<<<<< left -- pleach: this would not parse
a = b

=======
a = b;

[c, d] = [d, c];
>>>>>>> right
run();
