class Shop {
<<<<<<< left
    int a;
=======
    int a = 2;
>>>>>>> right
}
