pub enum Level {
    Low,
}
