class Shop {
    String f() {
        return String.format("%s", 1, Math.abs(5), 3);
    }
}
