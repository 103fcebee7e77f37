class A {
<<<<<<< left -- pleach: this would not parse
    void f(int a, int... b) {}
=======
    void f(int a, int b, int c) {}
>>>>>>> right
}
