pub fn run() {}

macro_rules! twice {
    ($x:expr) => { $x * 2 };
}
