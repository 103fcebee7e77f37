class A {
    void f(int n) {
        switch (o) {
            case Small s -> a();
            case Large l -> {
                b();
            }
            case Huge h -> c();
        }
    }
}
