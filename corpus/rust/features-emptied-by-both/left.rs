#[allow(unused_mut)]
fn run() {}
