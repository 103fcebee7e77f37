class Shop {
    int a(Basket c) {
        return 1;
    }

<<<<<<< left -- pleach: `Cart` is now `Basket`
=======
    int q(Cart c) {
        return 3;
    }
>>>>>>> right

    int b(Basket c) {
        return 0;
    }
}
