class Cart {
    Object[][] rows = {
        {"a", 1},
        {"b", 2},
        {"c", 3},
    };
}
