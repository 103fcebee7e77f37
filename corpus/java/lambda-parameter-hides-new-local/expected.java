class A {
    void f(int n) {
<<<<<<< left
        int item = 1;
=======
>>>>>>> right
        open();
        read();
        close();
<<<<<<< left
=======
        each(item -> 0);
>>>>>>> right
    }
}
