class Cart {
<<<<<<< left
    int sum() {
        int t = price * count;
        return t + tax;
    }

=======
>>>>>>> right
    void run() {
        print(1);
    }
}
