pub enum Level {
    Low,
    High,
}

pub fn last() {}
