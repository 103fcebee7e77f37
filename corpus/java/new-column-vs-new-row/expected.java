class Cart {
    Object[][] rows = {
        {"a", 1, true},
        {"b", 2, false},
<<<<<<< left -- pleach: the rows would not all have the same number of entries
=======
        {"c", 3},
>>>>>>> right
    };
}
