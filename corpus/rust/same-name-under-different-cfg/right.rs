pub fn run() {}

#[cfg(windows)]
pub fn separator() -> char {
    '\\'
}
