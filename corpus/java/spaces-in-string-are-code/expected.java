class Shop {
<<<<<<< left
    String s = "a  b";
=======
    String s = "a c";
>>>>>>> right
}
