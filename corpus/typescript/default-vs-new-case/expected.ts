switch (n) {
  case 1:
    break;
  case 2:
    break;
  default:
    a();
}
