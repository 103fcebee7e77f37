class A {
    void f(int n) {
        switch (o) {
            case 0 -> a();
            default -> b();
        }
    }
}
