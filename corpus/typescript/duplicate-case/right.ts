switch (n) {
  case 1:
    a();
    break;
  case 3:
    c();
    break;
  case 2:
    d();
    break;
}
