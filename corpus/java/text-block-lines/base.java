class Shop {
    String s = """
        one
        two
        three
        """;
}
