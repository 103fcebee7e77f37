class A {
    void f(int n) {
<<<<<<< left -- pleach: `item` would be declared twice
        int item = 1;
=======
>>>>>>> right
        open();
        read();
        close();
<<<<<<< left -- pleach: `item` would be declared twice
=======
        each(item -> 0);
>>>>>>> right
    }
}
