class A {
    static int count = 0;

    static void send(String to, int n) {
    }

    static int size() {
        return 1;
    }

    void close(int code) {
    }
}


class B {
    void one() {
    }

    void two(A a) {
<<<<<<< left -- pleach: left changed the parameters of `close`, right added a use of it
=======
        a.close();
>>>>>>> right
    }
}
