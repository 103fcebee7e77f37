class A {
    static int count = 0;

    static void send(String to, int n) {
    }

    static int size() {
        return 1;
    }

    private void close() {
    }
}


class B {
    void one() {
    }

    void two(A a) {
<<<<<<< left -- pleach: left reduced the visibility of `close`, right added a use of it
=======
        a.close();
>>>>>>> right
    }
}
