#[cfg(windows)]
pub fn run() {}
