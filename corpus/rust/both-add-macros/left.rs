pub fn run() {}

macro_rules! one {
    () => { 1 };
}
