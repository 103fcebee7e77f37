switch (true) {
  case n < 0:
    a();
    break;
  default:
    b();
}
