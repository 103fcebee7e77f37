abstract class A {
  abstract f(): void;
<<<<<<< left -- pleach: `B` would not implement `g`
  abstract g(): void;
=======
>>>>>>> right
}

run();
<<<<<<< left -- pleach: `B` would not implement `g`
=======
class B extends A {
  f() {}
}
>>>>>>> right
