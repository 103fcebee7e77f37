class A {
  constructor() {
    this.size = 0;
  }

  f() {
    return 1;
  }
}
