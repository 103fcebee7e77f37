abstract class A {
  abstract f(): void;
  abstract g(): void;
}

run();
