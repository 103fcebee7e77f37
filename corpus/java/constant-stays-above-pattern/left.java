class A {
    void f(int n) {
        switch (o) {
            case 0 -> a();
            case Integer i when i > 1 -> c();
            default -> b();
        }
    }
}
