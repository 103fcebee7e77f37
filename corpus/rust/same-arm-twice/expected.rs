pub fn name(n: i32) -> u8 {
    match n {
<<<<<<< left -- pleach: `7` would be there twice
        7 => 3,
=======
>>>>>>> right
        0 => 0,
        1 => 1,
        2 => 2,
<<<<<<< left -- pleach: `7` would be there twice
=======
        7 => 4,
>>>>>>> right
        _ => 9,
    }
}
