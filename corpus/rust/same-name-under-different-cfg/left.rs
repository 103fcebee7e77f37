pub fn run() {}

#[cfg(unix)]
pub fn separator() -> char {
    '/'
}
