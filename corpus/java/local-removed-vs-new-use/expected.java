class Shop {
    int f(int a) {
        a++;
        a--;
<<<<<<< left -- pleach: left renamed or removed `b`, right added a use of it
        return a;
=======
        return a + b;
>>>>>>> right
    }
}
