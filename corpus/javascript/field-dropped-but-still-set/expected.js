class A {
  constructor() {
    this.size = 0;
  }

  f() {
    return this.size;
  }
}
