class A {
    void f(int n) {
        switch (o) {
            case 0 -> a();
            case 5 -> d();
            default -> b();
        }
    }
}
