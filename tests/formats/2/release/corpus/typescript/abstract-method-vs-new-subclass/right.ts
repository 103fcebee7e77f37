abstract class A {
  abstract f(): void;
}

run();
class B extends A {
  f() {}
}
