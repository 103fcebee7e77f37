class A {
    void f(int n) {
        switch (o) {
            case Small s -> a();
<<<<<<< left
            default -> {
                b();
            }
=======
            case Large l -> {
                b();
            }
            case Huge h -> c();
>>>>>>> right
        }
    }
}
