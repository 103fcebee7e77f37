class A {
    void f(int n) {
<<<<<<< left -- pleach: `scan` would be declared twice
        scan: while (a()) {
=======
        while (a()) {
>>>>>>> right
            b();
<<<<<<< left -- pleach: `scan` would be declared twice
            while (c()) d();
=======
            scan: while (c()) d();
>>>>>>> right
        }
    }
}
