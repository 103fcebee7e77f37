class A {
    void f(int n) {
        rows:
        while (a()) {
            b();
            c();
<<<<<<< left -- pleach: `outer` is now `rows`
=======
            if (d()) break outer;
>>>>>>> right
        }
    }
}
