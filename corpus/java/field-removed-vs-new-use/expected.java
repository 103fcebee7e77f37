class Shop {
    int a;

    int f() {
<<<<<<< left
        return a;
=======
        return a + this.b;
>>>>>>> right
    }
}
