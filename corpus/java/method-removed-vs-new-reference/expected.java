class Shop {
    void b() {}

    Runnable r() {
<<<<<<< left -- pleach: left renamed or removed `a`, right added a use of it
        return null;
=======
        return this::a;
>>>>>>> right
    }
}
