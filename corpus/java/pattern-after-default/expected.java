class A {
    void f(int n) {
        switch (o) {
            case Small s -> a();
<<<<<<< left -- pleach: this would not parse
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
