fn scale(n: u32) -> u32 {
    n * 2
}

pub fn first() -> u32 {
    scale(1)
}

pub fn last() {}
