class A {
    void f(int n) {
<<<<<<< left
        run((int a, int b) -> a);
=======
        run((a, b, c) -> a);
>>>>>>> right
    }
}
