class Shop {
<<<<<<< left -- pleach: left moved down the declaration of `d`, right added a use of it
    static int e = 5;
=======
    static int e = d + 1;
>>>>>>> right
    static int a = 1;
    static int b = 2;
    static int c = 3;
    static int d = 4;
}
