class A {
    void f(boolean bad) {
        run(() -> {
            if (bad) {
                log();
<<<<<<< left -- pleach: right added `return;`, left put it in another function
=======
                return;
>>>>>>> right
            }
        });
        save();
    }
}
