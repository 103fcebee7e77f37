class Cart {
    void run(int n) {
        switch (n) {
            case 1:
            one();
            break;
            case 2:
            two();
<<<<<<< left
=======
            break;
            case 3:
            three();
            break;
>>>>>>> right
        }
    }
}
