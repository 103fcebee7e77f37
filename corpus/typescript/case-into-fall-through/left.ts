switch (n) {
  case 1:
    a();
    break;
  case 2:
  case 3:
    c();
}
