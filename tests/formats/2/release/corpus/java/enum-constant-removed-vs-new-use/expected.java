class Shop {
    enum Size { LARGE }

    void b() {}

    Size g() {
<<<<<<< left -- pleach: left renamed or removed `SMALL`, right added a use of it
        return null;
=======
        return Size.SMALL;
>>>>>>> right
    }
}
