switch (n) {
  case 1:
    break;
}
