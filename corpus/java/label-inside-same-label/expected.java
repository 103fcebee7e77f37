class A {
    void f(int n) {
<<<<<<< left
        scan: while (a()) {
=======
        while (a()) {
>>>>>>> right
            b();
<<<<<<< left
            while (c()) d();
=======
            scan: while (c()) d();
>>>>>>> right
        }
    }
}
