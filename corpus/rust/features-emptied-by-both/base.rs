#[allow(dead_code, unused_mut)]
fn run() {}
