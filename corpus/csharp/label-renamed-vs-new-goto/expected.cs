class A {
    void f(int n) {
        again: A();
        B();
<<<<<<< left
        C();
=======
        if (C()) goto retry;
>>>>>>> right
    }
}
