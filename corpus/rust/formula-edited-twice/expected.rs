fn scale(n: u32) -> u32 {
<<<<<<< left
    n + 2
=======
    n * 3
>>>>>>> right
}

pub fn first() -> u32 {
    scale(1)
}

pub fn last() {}
