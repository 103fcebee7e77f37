switch (n) {
  case 1:
    a();
    break;
  case 4:
    d();
  case 3:
    c();
}
