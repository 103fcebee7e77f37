class Cart {
    void run() {
        print(1);
<<<<<<< left
=======
        super.flush();
>>>>>>> right
    }
}
