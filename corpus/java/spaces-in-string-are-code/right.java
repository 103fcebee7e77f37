class Shop {
    String s = "a c";
}
