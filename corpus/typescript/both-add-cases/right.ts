function name(n: number) {
  switch (n) {
    case 1:
      return 'one';
    case 3:
      return 'three';
    default:
      return '';
  }
}
