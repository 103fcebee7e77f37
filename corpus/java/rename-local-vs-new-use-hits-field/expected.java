class Till {
    private int total;

    void ringUp(int price, int quantity) {
        int amount = price * quantity;
        this.total += amount;
        System.out.println("Price: " + price);
        System.out.println("Quantity: " + quantity);
<<<<<<< left -- pleach: left changed what is meant by `total`, right added a use of it
=======
        System.out.println("This item: " + total);
>>>>>>> right
        System.out.println("Item recorded");
    }
}
