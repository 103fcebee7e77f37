class A {
    void f(int n) {
<<<<<<< left -- pleach: `e` would be declared twice
        int e = 1;
=======
>>>>>>> right
        open();
        read();
<<<<<<< left -- pleach: `e` would be declared twice
        close();
=======
        try { close(); } catch (E e) {}
>>>>>>> right
    }
}
