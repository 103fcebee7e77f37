fn scale(n: u32) -> u32 {
    n * 2
}
<<<<<<< left
=======

pub fn first() -> u32 {
    scale(3)
}
>>>>>>> right

pub fn last() {}
