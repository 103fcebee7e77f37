fn scale(n: u32, by: u32) -> u32 {
    n * by
}

pub fn first() -> u32 {
    scale(1, 2)
}

pub fn last() {}

pub fn more() -> u32 {
<<<<<<< left -- pleach: left changed the parameters of `scale`, right added a use of it
=======
    scale(5)
>>>>>>> right
}
