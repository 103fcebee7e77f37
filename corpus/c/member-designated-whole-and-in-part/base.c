struct box { int id; struct { int x, y; } at; } box = {
    .id = 1,
};
