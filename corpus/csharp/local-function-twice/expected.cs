class A {
    void f(int n) {
<<<<<<< left
        int G() => 1;
=======
>>>>>>> right
        A();
        B();
        C();
<<<<<<< left
=======
        int G(int m) => m;
>>>>>>> right
    }
}
