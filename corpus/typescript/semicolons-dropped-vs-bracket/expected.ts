<<<<<<< left -- pleach: `a = b` would read as other code here
a = b
=======
a = b;
(x).y();
>>>>>>> right
c
