switch (n) {
  case 2:
<<<<<<< left -- pleach: both sides added `case 2`, differently: left has `…b();…`, right `…d();…`
    b();
=======
    d();
>>>>>>> right
    break;
  case 1:
    a();
    break;
  case 3:
    c();
    break;
}
