function name(n: number) {
  switch (n) {
    case 1:
      return 'one';
    default:
      return '';
  }
}
