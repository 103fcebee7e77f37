pub const SIZES: [u8; 4] = [
<<<<<<< left -- pleach: both sides raised a count to 4, but together they have 5 entries
    0,
    1,
    2,
    4,
=======
    1,
    2,
    4,
    8,
>>>>>>> right
];
