class Shop {
    String f() {
        return String.format("%s", 1, 2, 4);
    }
}
