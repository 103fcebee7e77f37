class A {
  constructor(x: number, y: number) {}
}

run();
