pub fn run() {}

macro_rules! one {
    () => { 1 };
}

macro_rules! twice {
    ($x:expr) => { $x * 2 };
}
