class Shop {
    String f(String s) {
        return String.valueOf(s.indexOf("a"));
    }
}
