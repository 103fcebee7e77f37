class A {
  size;

  constructor() {
    this.size = 0;
  }

  f() {
    return this.size;
  }
}
