class A extends B {
    A(int n) {
        super(n);
        check(n);
        log(n);
    }
}
