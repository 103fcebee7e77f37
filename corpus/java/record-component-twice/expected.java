record A(
<<<<<<< left -- pleach: left put `A.id` here, and right moved, removed or added it elsewhere
    int id,
=======
>>>>>>> right
    int x,
<<<<<<< left -- pleach: right put `A.id` here, and left moved, removed or added it elsewhere
    int y) {}
=======
    int y,
    long id) {}
>>>>>>> right
