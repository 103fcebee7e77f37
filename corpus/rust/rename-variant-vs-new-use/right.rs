pub enum Level {
    Low,
    High,
}

pub fn last() {}

pub fn start() -> Level {
    Level::Low
}
