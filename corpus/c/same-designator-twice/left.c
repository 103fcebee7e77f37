struct options {
    int width;
    int height;
    int depth;
};

struct options defaults = {
    .height = 24,
    .width = 80,
};
