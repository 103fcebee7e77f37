class Cart {
    void run() {
        print(1);
<<<<<<< left -- pleach: right added `super`, left took its supertype away
=======
        super.flush();
>>>>>>> right
    }
}
