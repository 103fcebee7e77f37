class A {
  constructor(x: number) {}
}

run();
