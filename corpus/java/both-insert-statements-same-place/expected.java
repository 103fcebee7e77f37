class Checkout {
    int total(int price, int quantity) {
        int total = price * quantity;
<<<<<<< left
        total += 499;
=======
        total -= total / 10;
>>>>>>> right
        return total;
    }

    boolean isFree(int price) {
        return price == 0;
    }
}
