pub enum Level {
    Quiet,
    High,
}

pub fn last() {}

pub fn start() -> Level {
<<<<<<< left -- pleach: `Low` is now `Quiet`
=======
    Level::Low
>>>>>>> right
}
