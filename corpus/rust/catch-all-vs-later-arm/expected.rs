pub fn name(n: Option<u8>) -> u8 {
    match n {
        Some(0) => 0,
<<<<<<< left -- pleach: this would not parse
        _ => {
            1
        }
=======
        None => {
            1
        }
        Some(5) => 5,
>>>>>>> right
    }
}
