abstract class A {
  abstract f(): void;
}

run();
