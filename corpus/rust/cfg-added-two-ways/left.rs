#[cfg(unix)]
pub fn run() {}
