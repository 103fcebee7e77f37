class A extends B {
    A(int n) {
<<<<<<< left -- pleach: this would not parse
        super(n);
        check(n);
        log(n);
=======
        check(n);
        log(n);
        this(n, 0);
>>>>>>> right
    }
}
