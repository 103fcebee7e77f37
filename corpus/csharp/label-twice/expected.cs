class A {
    void f(int n) {
<<<<<<< left -- pleach: `retry` would be declared twice
        retry: A();
=======
        A();
>>>>>>> right
        B();
<<<<<<< left -- pleach: `retry` would be declared twice
        C();
=======
        retry: C();
>>>>>>> right
    }
}
