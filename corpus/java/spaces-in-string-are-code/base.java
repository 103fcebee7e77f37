class Shop {
    String s = "a b";
}
