class Shop {
    final String s = """
        1
        two
        3
        """;
}
