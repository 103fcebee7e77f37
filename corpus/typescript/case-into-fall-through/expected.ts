switch (n) {
  case 1:
    a();
    break;
<<<<<<< left -- pleach: `case 2` would fall through into `case 4`
  case 2:
    b();
=======
  case 4:
    d();
>>>>>>> right
  case 3:
    c();
}
