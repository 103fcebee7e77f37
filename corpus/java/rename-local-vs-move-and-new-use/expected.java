class A {
    void a() {
        one();
        two();
        three();
    }

    void f() {
        int size = 1;
<<<<<<< left
=======
        log(n);
>>>>>>> right
        use(size);
        fix();
    }

    int z;
}
