pub enum Level {
    Quiet,
    High,
}

pub fn last() {}
