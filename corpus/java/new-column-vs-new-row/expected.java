class Cart {
    Object[][] rows = {
        {"a", 1, true},
        {"b", 2, false},
<<<<<<< left
=======
        {"c", 3},
>>>>>>> right
    };
}
