switch (n) {
  case 2:
    b();
    break;
  case 1:
    a();
    break;
  case 3:
    c();
    break;
}
