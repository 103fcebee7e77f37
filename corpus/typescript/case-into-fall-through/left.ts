switch (n) {
  case 1:
    a();
    break;
  case 2:
    b();
  case 3:
    c();
}
