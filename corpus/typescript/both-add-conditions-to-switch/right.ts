switch (true) {
  case n < 0:
    a();
    break;
  case n < 5:
    d();
    break;
  default:
    b();
}
