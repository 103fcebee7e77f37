class A {
  size;

  constructor() {
    this.size = 0;
  }

  f() {
    return 1;
  }
}
