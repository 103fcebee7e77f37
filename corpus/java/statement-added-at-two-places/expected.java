class Cart {
    void run() {
        open();
<<<<<<< left -- pleach: left put `count += step(1);` here, and right moved, removed or added it elsewhere
        count += step(1);
=======
>>>>>>> right
        read();
        check();
<<<<<<< left -- pleach: right put `count += step(1);` here, and left moved, removed or added it elsewhere
=======
        count += step(1);
>>>>>>> right
        close();
    }
}
