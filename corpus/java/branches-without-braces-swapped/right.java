class A {
    int f(boolean ok) {
        if (ok) show(b, 1);
        else show(a, 2);
        return 0;
    }
}
