class A {
    void a() {
        one();
        two();
        three();
    }

    void f() {
        int size = 1;
<<<<<<< left -- pleach: `n` is now `size`
=======
        log(n);
>>>>>>> right
        use(size);
        fix();
    }

    int z;
}
