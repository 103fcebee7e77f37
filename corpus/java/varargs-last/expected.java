class A {
<<<<<<< left
    void f(int a, int... b) {}
=======
    void f(int a, int b, int c) {}
>>>>>>> right
}
