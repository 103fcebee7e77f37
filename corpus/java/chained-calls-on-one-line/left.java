class Shop {
    String f(String s) {
        return s.trim().substring(2).replace("a", "b");
    }
}
