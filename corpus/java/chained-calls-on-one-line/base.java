class Shop {
    String f(String s) {
        return s.trim().substring(1).replace("a", "b");
    }
}
