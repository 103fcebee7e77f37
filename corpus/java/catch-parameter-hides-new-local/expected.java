class A {
    void f(int n) {
<<<<<<< left
        int e = 1;
=======
>>>>>>> right
        open();
        read();
<<<<<<< left
        close();
=======
        try { close(); } catch (E e) {}
>>>>>>> right
    }
}
