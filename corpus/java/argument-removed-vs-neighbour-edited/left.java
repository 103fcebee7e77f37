class Shop {
    String f() {
        return String.format("%s", 2, 3);
    }
}
