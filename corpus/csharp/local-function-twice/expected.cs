class A {
    void f(int n) {
<<<<<<< left -- pleach: `G` would be declared twice
        int G() => 1;
=======
>>>>>>> right
        A();
        B();
        C();
<<<<<<< left -- pleach: `G` would be declared twice
=======
        int G(int m) => m;
>>>>>>> right
    }
}
