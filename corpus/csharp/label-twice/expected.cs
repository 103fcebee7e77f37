class A {
    void f(int n) {
<<<<<<< left
        retry: A();
=======
        A();
>>>>>>> right
        B();
<<<<<<< left
        C();
=======
        retry: C();
>>>>>>> right
    }
}
