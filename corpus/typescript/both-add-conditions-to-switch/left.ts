switch (true) {
  case n < 0:
    a();
    break;
  case n < 9:
    c();
    break;
  default:
    b();
}
