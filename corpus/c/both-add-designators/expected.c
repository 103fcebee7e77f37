struct options {
    int width;
    int height;
    int depth;
};

struct options defaults = {
    .width = 80,
    .height = 24,
    .depth = 8,
};
