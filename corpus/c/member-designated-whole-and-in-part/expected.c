struct box { int id; struct { int x, y; } at; } box = {
    .id = 1,
<<<<<<< left
    .at.x = 3,
=======
    .at = { 0, 2 },
>>>>>>> right
};
