class A {
    int f(boolean ok) {
        if (!ok) show(a, 2);
        else show(a, 1);
        return 0;
    }
}
