class Shop {
    enum Size { LARGE }

    void b() {}

    Size g() {
<<<<<<< left
        return null;
=======
        return Size.SMALL;
>>>>>>> right
    }
}
