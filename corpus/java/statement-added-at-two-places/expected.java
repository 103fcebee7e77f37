class Cart {
    void run() {
        open();
<<<<<<< left -- pleach: `count += step(1);` would be there twice
        count += step(1);
=======
>>>>>>> right
        read();
        check();
<<<<<<< left -- pleach: `count += step(1);` would be there twice
=======
        count += step(1);
>>>>>>> right
        close();
    }
}
