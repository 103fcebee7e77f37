class Shop {
    int a;

    int f() {
<<<<<<< left -- pleach: left renamed or removed `b`, right added a use of it
        return a;
=======
        return a + this.b;
>>>>>>> right
    }
}
