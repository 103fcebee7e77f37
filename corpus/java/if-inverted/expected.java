class A {
    int f(boolean ok) {
<<<<<<< left
        if (!ok) {
            log();
            return 2;
        } else {
            log();
            return 1;
=======
        if (ok) {
            commit();
            log();
            return 1;
        } else {
            log();
            return 2;
>>>>>>> right
        }
    }
}
