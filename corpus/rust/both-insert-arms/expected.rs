pub fn name(n: i32) -> u8 {
    match n {
        0 => 0,
        1 => 1,
        2 => 2,
<<<<<<< left
        n if n > 5 => 3,
=======
        n if n % 2 == 0 => 4,
>>>>>>> right
        _ => 9,
    }
}
