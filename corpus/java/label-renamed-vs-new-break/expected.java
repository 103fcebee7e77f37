class A {
    void f(int n) {
        rows:
        while (a()) {
            b();
            c();
<<<<<<< left
=======
            if (d()) break outer;
>>>>>>> right
        }
    }
}
