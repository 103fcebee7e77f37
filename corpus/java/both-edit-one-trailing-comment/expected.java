class Shop {
<<<<<<< left
    int a; // metres
=======
    int a; // feet
>>>>>>> right
}
