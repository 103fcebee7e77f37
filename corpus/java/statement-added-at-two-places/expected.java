class Cart {
    void run() {
        open();
<<<<<<< left
        count += step(1);
=======
>>>>>>> right
        read();
        check();
<<<<<<< left
=======
        count += step(1);
>>>>>>> right
        close();
    }
}
