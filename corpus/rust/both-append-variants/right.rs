pub enum Level {
    Low,
    Off,
}
