class A {
    void f(boolean bad) {
        run(() -> {
            if (bad) {
                log();
<<<<<<< left
=======
                return;
>>>>>>> right
            }
        });
        save();
    }
}
