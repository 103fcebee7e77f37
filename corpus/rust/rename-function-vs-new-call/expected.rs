fn double(n: u32) -> u32 {
    n * 2
}

pub fn first() -> u32 {
    double(1)
}

pub fn last() {}

pub fn more() -> u32 {
<<<<<<< left -- pleach: `scale` is now `double`
=======
    scale(5)
>>>>>>> right
}
