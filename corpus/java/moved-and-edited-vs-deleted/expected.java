class A {
    void a() {
        one();
    }

    void b() {
        two();
    }

    void c() {
        three();
    }

<<<<<<< left -- pleach: right deleted `f(int)`, left moved or renamed it
    int f(int n) {
        check(n);
        return n + 2;
    }
=======
>>>>>>> right

    int z;
}
