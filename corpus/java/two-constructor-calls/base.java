class A extends B {
    A(int n) {
        check(n);
        log(n);
    }
}
