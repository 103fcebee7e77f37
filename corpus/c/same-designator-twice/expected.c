struct options {
    int width;
    int height;
    int depth;
};

struct options defaults = {
<<<<<<< left -- pleach: `.height` would be there twice
    .height = 24,
=======
>>>>>>> right
    .width = 80,
<<<<<<< left -- pleach: `.height` would be there twice
=======
    .height = 50,
>>>>>>> right
};
