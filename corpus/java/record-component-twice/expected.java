record A(
<<<<<<< left
    int id,
=======
>>>>>>> right
    int x,
<<<<<<< left
    int y) {}
=======
    int y,
    long id) {}
>>>>>>> right
