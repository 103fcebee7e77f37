class A {
    int x;
<<<<<<< left
    void f(int[] a) {}
=======
    void f(int... a) {}
>>>>>>> right
}
