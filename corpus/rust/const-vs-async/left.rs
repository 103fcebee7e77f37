pub const fn run() {}
