class A {
  constructor(x: number) {}
}

run();
new A(1);
