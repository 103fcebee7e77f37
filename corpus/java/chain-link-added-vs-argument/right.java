class Shop {
    String f(String s) {
        return s.substring(1).replace("a", "c");
    }
}
