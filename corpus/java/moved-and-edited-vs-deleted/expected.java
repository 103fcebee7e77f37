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

<<<<<<< left
    int f(int n) {
        check(n);
        return n + 2;
    }
=======
>>>>>>> right

    int z;
}
