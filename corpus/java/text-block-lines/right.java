class Shop {
    String s = """
        one
        two
        3
        """;
}
