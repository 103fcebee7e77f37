struct box { int id; struct { int x, y; } at; } box = {
    .id = 1,
    .at.x = 3,
};
