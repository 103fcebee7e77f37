class A {
    void f(int n) {
        again: A();
        B();
<<<<<<< left -- pleach: `retry` is now `again`
        C();
=======
        if (C()) goto retry;
>>>>>>> right
    }
}
