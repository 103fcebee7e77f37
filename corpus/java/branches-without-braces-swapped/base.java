class A {
    int f(boolean ok) {
        if (ok) show(a, 1);
        else show(a, 2);
        return 0;
    }
}
