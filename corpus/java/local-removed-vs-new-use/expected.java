class Shop {
    int f(int a) {
        a++;
        a--;
<<<<<<< left
        return a;
=======
        return a + b;
>>>>>>> right
    }
}
