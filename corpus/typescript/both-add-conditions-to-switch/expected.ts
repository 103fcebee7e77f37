switch (true) {
  case n < 0:
    a();
    break;
<<<<<<< left
  case n < 9:
    c();
=======
  case n < 5:
    d();
>>>>>>> right
    break;
  default:
    b();
}
