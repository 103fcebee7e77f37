class A {
    void f(int n) {
        G((
<<<<<<< left -- pleach: `x` would be declared twice
            x,
=======
            a,
>>>>>>> right
            b,
<<<<<<< left -- pleach: `x` would be declared twice
            c) => 0);
=======
            x) => 0);
>>>>>>> right
    }
}
