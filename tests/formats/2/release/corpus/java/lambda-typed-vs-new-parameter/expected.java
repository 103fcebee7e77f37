class A {
    void f(int n) {
<<<<<<< left -- pleach: this would not parse
        run((int a, int b) -> a);
=======
        run((a, b, c) -> a);
>>>>>>> right
    }
}
