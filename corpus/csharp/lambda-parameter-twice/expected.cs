class A {
    void f(int n) {
        G((
<<<<<<< left
            x,
=======
            a,
>>>>>>> right
            b,
<<<<<<< left
            c) => 0);
=======
            x) => 0);
>>>>>>> right
    }
}
