class Shop {
    void b() {}

    Runnable r() {
<<<<<<< left
        return null;
=======
        return this::a;
>>>>>>> right
    }
}
