class Cart {
    void run(int n) {
        switch (n) {
            case 1:
            one();
            break;
            case 2:
            two();
<<<<<<< left -- pleach: `case 2` would fall through into `case 3`
=======
            break;
            case 3:
            three();
            break;
>>>>>>> right
        }
    }
}
