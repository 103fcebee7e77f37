struct options {
    int width;
    int height;
    int depth;
};

struct options defaults = {
    .width = 80,
<<<<<<< left
    .depth = 8,
=======
    .height = 24,
>>>>>>> right
};
